package org.litinversion.pipeline.internal.combining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Result;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.linear.Vectors;

/** What sums and joins do alike with the results that they are made of. */
final class Parts {
  /** A part still matters where it is above this share of its maximum. */
  private static final double HIGH = 0.25;

  private static final int POINTS = 400;

  private Parts() {}

  /** Carries a part's method, settings and warnings over, under a label. */
  static Solution annotate(Solution whole, String label, Result part) {
    Solution solution = whole.withSetting(label, part.method(), "its method");
    for (Setting setting : part.solution().settings()) {
      solution =
          solution.withSetting(label + " " + setting.name(), setting.value(), setting.reason());
    }
    for (Warning warning : part.warnings()) {
      solution = solution.withWarning(warning.code(), label + ": " + warning.message());
    }
    return solution;
  }

  /** A band that left out one part's error would claim too much, so there is none. */
  static Solution warnOfDroppedBand(Solution whole, List<Result> parts) {
    List<String> without =
        parts.stream().filter(part -> part.band().isEmpty()).map(Result::method).toList();
    return without.isEmpty() || without.size() == parts.size()
        ? whole
        : whole.withWarning(
            "band-dropped",
            "there is no band, because the part from "
                + without.get(0)
                + " has none; give that inversion a noise band");
  }

  /** A sum is trusted only as far as all its parts are, which can leave out the peak of one. */
  static Solution warnIfCut(Solution whole, String label, Result part) {
    double end = whole.trusted().to();
    Interval own = part.problem().span();
    double last = Math.min(own.to(), part.trusted().to());
    if (last <= end) {
      return whole;
    }
    double beyond = Vectors.largest(part.response().at(new Interval(end, last).points(POINTS)));
    return beyond > HIGH * Vectors.largest(part.response().at(own.points(POINTS)))
        ? whole.withWarning(
            "data-end-early",
            "much of "
                + label
                + " lies above "
                + Words.brief(end)
                + ", where the data of another part end, and so do the sum and its moments. Extend"
                + " those data, or give the range with --omega, --moments-to or --over")
        : whole;
  }

  static Band.Kind weakest(List<Band> bands) {
    return bands.stream().anyMatch(band -> band.kind() == Band.Kind.NOISE_ONLY)
        ? Band.Kind.NOISE_ONLY
        : Band.Kind.NOISE_AND_BIAS;
  }

  static boolean shareRows(Transform a, Transform b) {
    return a.kernel().equals(b.kernel())
        && Arrays.equals(a.sigmaR(), b.sigmaR())
        && IntStream.range(0, a.size()).allMatch(i -> a.sigmaI(i) == b.sigmaI(i));
  }

  /** The findings of each part, under its number. */
  static Audit audits(List<Result> parts) {
    List<Audit.Finding> all = new ArrayList<>();
    for (int k = 0; k < parts.size(); k++) {
      for (Audit.Finding one : parts.get(k).audit().findings()) {
        all.add(
            new Audit.Finding(
                "part " + (k + 1) + ": " + one.name(),
                one.value(),
                one.expected(),
                one.least(),
                one.most()));
      }
    }
    return new Audit(all);
  }
}
