package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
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

  /** A bell-shaped part has about this share of its strength beyond that point. */
  private static final double MUCH = 0.1;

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

  /** A sum is trusted only as far as all its parts are, which can leave out much of one. */
  static Solution warnIfCut(Solution whole, String label, Result part) {
    double end = whole.trusted().to();
    return cutsPeak(part, end) || cutsStrength(part, end)
        ? whole.withWarning(
            "data-end-early",
            "much of "
                + label
                + " lies above "
                + Words.brief(end)
                + ", where the data of another part end, and so do the sum and its moments. Extend"
                + " those data, or state the range of the response, the moments or the"
                + " integrals")
        : whole;
  }

  private static boolean cutsPeak(Result part, double end) {
    Interval own = part.problem().span();
    double last = Math.min(own.to(), part.trusted().to());
    return last > end
        && Vectors.largest(part.response().at(new Interval(end, last).points(POINTS)))
            > HIGH * Vectors.largest(part.response().at(own.points(POINTS)));
  }

  /** A line or a long tail holds strength without being high. */
  private static boolean cutsStrength(Result part, double end) {
    if (part.trusted().to() <= end) {
      return false;
    }
    Interval own = part.problem().span();
    double last = Math.min(own.to(), part.trusted().to());
    double cut = Math.max(own.from(), Math.min(end, last));
    double lost =
        (last > cut ? size(part, new Interval(cut, last)) : 0) + lines(part, e -> e > end);
    if (lost == 0) {
      return false;
    }
    double kept = size(part, new Interval(own.from(), cut)) + lines(part, e -> e <= end);
    return lost > MUCH * (kept + lost);
  }

  /** Σ|strength| of the lines at some energies. */
  static double lines(Result run, DoublePredicate energy) {
    return run.lines().stream()
        .filter(line -> energy.test(line.energy()))
        .mapToDouble(line -> Math.abs(line.strength()))
        .sum();
  }

  /** ∫|R| of the continuum, roughly. */
  static double size(Result run, Interval range) {
    return range.length()
        * Arrays.stream(run.response().at(range.points(POINTS)))
            .map(Math::abs)
            .average()
            .orElseThrow();
  }

  /**
   * As many draws as the richest band has, so that a poor one cuts no other; none if one has none.
   */
  static int drawCount(List<Band> bands) {
    IntSummaryStatistics counts =
        bands.stream().mapToInt(band -> band.draws().size()).summaryStatistics();
    return counts.getMin() < 2 ? counts.getMin() : counts.getMax();
  }

  static Band.Kind weakest(List<Band> bands) {
    return bands.stream().anyMatch(band -> band.kind() == Band.Kind.NOISE_ONLY)
        ? Band.Kind.NOISE_ONLY
        : Band.Kind.NOISE_AND_BIAS;
  }

  static boolean shareRows(Data one, Data other) {
    if (!(one instanceof Transform a && other instanceof Transform b)) {
      return one.equals(other)
          || (one instanceof ImaginaryTime first
              && other instanceof ImaginaryTime second
              && first.beta().equals(second.beta())
              && Arrays.equals(first.positions(), second.positions()));
    }
    return a.kernel().equals(b.kernel())
        && Arrays.equals(a.sigmaR(), b.sigmaR())
        && IntStream.range(0, a.size()).allMatch(i -> a.sigmaI(i) == b.sigmaI(i));
  }

  /** The findings of each part, under its number. */
  static Audit audits(List<Result> parts) {
    return new Audit(
        IntStream.range(0, parts.size())
            .mapToObj(k -> labelled("part " + (k + 1), parts.get(k).audit()))
            .flatMap(audit -> audit.findings().stream())
            .toList());
  }

  static Audit labelled(String label, Audit audit) {
    return new Audit(
        audit.findings().stream()
            .map(
                one ->
                    new Audit.Finding(
                        label + ": " + one.name(),
                        one.value(),
                        one.expected(),
                        one.least(),
                        one.most()))
            .toList());
  }

  /** Whether a result's rows were made of it, and are no data. */
  static boolean hasMadeRows(Result result) {
    return result.solution().settings().stream()
        .anyMatch(s -> s.name().equals("rows") && s.value().equals("made"));
  }

  /** Further work on a whole uses the threads that its parts were made with. */
  static Result withExecutor(Result whole, List<Result> parts) {
    return parts.stream()
        .flatMap(part -> part.executor().stream())
        .findFirst()
        .map(whole::withExecutor)
        .orElse(whole);
  }
}
