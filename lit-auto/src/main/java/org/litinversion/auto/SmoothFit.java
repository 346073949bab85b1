package org.litinversion.auto;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Annealing;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.auto.internal.windows.FullMesh;
import org.litinversion.auto.internal.windows.Part;
import org.litinversion.auto.internal.windows.Windows;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The inversion of rows of any kind. log R is a Gaussian process in √(ω − threshold) whose
 * roughness varies with energy; the data choose that roughness and the order of smoothness.
 */
final class SmoothFit {
  private final Problem problem;
  private final List<Part> parts;
  private final Estimate estimate;

  /** The error of all the data, relative to them. */
  private final double level;

  private SmoothFit(Problem problem, List<Part> parts, Estimate estimate, double level) {
    this.problem = problem;
    this.parts = parts;
    this.estimate = estimate;
    this.level = level;
  }

  static SmoothFit of(Problem problem, Parallel parallel, Progress progress) {
    Section whole = Section.of(problem);
    Optional<Windows> windows = Windows.of(whole);
    if (windows.isEmpty() || windows.get().areCostly()) {
      Part only =
          Part.of(
              FullMesh.thinned(whole),
              0,
              parallel,
              windows.isEmpty() ? progress : progress.silent());
      if (windows.isEmpty() || FullMesh.sufficed(only.estimate(), problem)) {
        return new SmoothFit(problem, List.of(only), only.estimate(), only.lowestLevel());
      }
    }
    Windows.Fitted all = windows.get().fit(parallel, progress);
    return new SmoothFit(problem, all.parts(), all.estimate(), windows.get().level());
  }

  /** The residual of the best fit, relative to the data. */
  double misfit() {
    double[] each = parts.stream().mapToDouble(one -> one.misfit() / one.lowestLevel()).toArray();
    return level * Vectors.norm(each) / Math.sqrt(each.length);
  }

  /** The effective number of parameters of the best fit. */
  double features() {
    return parts.stream().mapToDouble(Part::features).sum();
  }

  NarrowPeaks narrowPeaks() {
    return NarrowPeaks.of(estimate, problem);
  }

  /** The solution, with the reason why a smooth fit is chosen. */
  Solution solution(String why) {
    Part richest = Collections.max(parts, Comparator.comparingDouble(Part::features));
    Part roughest =
        Collections.max(parts, Comparator.comparingDouble(one -> one.level() / one.lowestLevel()));
    Rows errors = Rows.of(problem);
    Solution solution =
        Solution.of(estimate.response(), problem.covered())
            .endingAt(estimate.end())
            .withLines(estimate.lines())
            .withBand(estimate.band())
            .withScan(richest.choice())
            .withInputError(ErrorModel.of(problem).summary())
            .withSetting("approach", "smooth fit", why)
            .withSetting("order", richest.order().value(), richest.order().reason())
            .withSetting(
                "noise-level",
                brief(level * (roughest.level() / roughest.lowestLevel())),
                reason(roughest.stop(), errors.ripple().size() > 0))
            .withSetting(
                "features",
                Math.round(features()),
                "the number of independent details that the data determine");
    if (parts.size() > 1) {
      solution =
          solution.withSetting(
              "windows",
              parts.size(),
              "a long table is fitted in parts, whose overlaps count twice among the features");
      if (Windows.leaveOutARealPart(problem)) {
        solution =
            solution.withWarning(
                "real-part-unused", "of so long a table, auto uses only the imaginary part of G");
      }
    }
    double correlation = errors.correlationLength();
    if (correlation > 0) {
      solution =
          solution.withSetting(
              "noise-correlation",
              brief(correlation),
              "the distance, in sigma_I, over which neighbouring rows share their errors");
    }
    // Even lines leave this ripple once they are 1.3 σ_I apart.
    double faint = Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE;
    if (errors.ripple().size() > faint) {
      solution =
          solution.withWarning(
              "lines-smoothed",
              "between "
                  + Words.brief(problem.threshold())
                  + " and "
                  + Words.brief(problem.span().to())
                  + " the data are those of separate lines; the response is their average over the"
                  + " gaps. Give true levels as poles");
    }
    for (double opening :
        parts.stream().flatMapToDouble(one -> one.furtherThreshold().stream()).toArray()) {
      solution =
          solution.withSetting(
              "further-threshold",
              opening,
              "the data are far more likely if a further channel opens there");
    }
    solution = narrowPeaks().addTo(solution);
    double coarsest = parts.stream().mapToDouble(Part::coarsest).max().orElseThrow();
    // The kernel damps this period to 1%, so even rough data see a longer one.
    double period = 2 * Math.PI / -Math.log(faint);
    // Moments see evenly in their own angle, so a fit that meets their errors has lost nothing.
    boolean met = problem.data().support().isPresent() && roughest.stop() == Annealing.Stop.NOISE;
    return met || coarsest <= period * Scales.of(problem).typical()
        ? solution
        : solution.withWarning(
            "coarse-mesh",
            "the data span so many times "
                + Terms.resolution(problem.data())
                + " that structure narrower than "
                + brief(coarsest)
                + " is smoothed at their upper end; invert a shorter range to see it");
  }

  private static String reason(Annealing.Stop stop, boolean rippled) {
    return switch (stop) {
      case NOISE ->
          rippled
              ? "the ripple, counted as noise"
              : "the independent part of the data's error, or the limit of double precision";
      case CONVERGED -> "a lower level no longer changes the response";
      case MISFIT -> "no response of this kind follows the data more closely";
    };
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.2g", value);
  }
}
