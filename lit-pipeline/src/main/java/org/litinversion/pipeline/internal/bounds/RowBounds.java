package org.litinversion.pipeline.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integrals;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** The bounds that rows with errors put on the integrals of a non-negative response. */
final class RowBounds implements Bounding {
  /**
   * Estimated errors are raised until a response fits, if it then misses by less than this share.
   */
  private static final double HARMLESS = 1e-4;

  /** Rows times cells beyond this would take minutes, and gigabytes. */
  private static final double MOST_WORK = 2e7;

  private final Problem problem;
  private final FeasibleSet set;
  private final Bounds.Kind kind;
  private final double widening;

  private RowBounds(Problem problem, FeasibleSet set, Bounds.Kind kind) {
    this.problem = problem;
    this.set = set;
    this.kind = kind;
    widening = set.fits() ? 1 : 2 * set.excess();
  }

  /**
   * For a problem that is not signed.
   *
   * @param levels further energies below the threshold at which an inversion found lines
   */
  static Bounding of(Problem problem, List<Double> levels, double confidence, Progress progress) {
    Weighings weighings = Weighings.of(problem);
    Weighing rows = UncertainLines.addedTo(weighings.forBounds(confidence), problem);
    List<Double> uncertain = UncertainLines.energies(problem);
    Scales scales = Scales.of(problem);
    // The energy of a level that was found in the table is no more certain than the rest.
    double start =
        levels.stream()
            .mapToDouble(level -> level - scales.at(level))
            .min()
            .orElse(problem.threshold());
    // The row of an uncertain line jumps at its energy, so that is an edge among the cells.
    Support support =
        Support.of(
                start,
                scales.end(),
                problem.data().range(),
                scales::at,
                Stream.concat(problem.poles().stream(), uncertain.stream()).toList())
            .marking(uncertain.stream().mapToDouble(energy -> energy).toArray());
    if ((double) rows.values().length * support.edges().length > MOST_WORK) {
      return Bounding.none(
          Bounds.Kind.NONE,
          "the data span too many times "
              + Terms.resolution(problem.data())
              + "; take a shorter range");
    }
    FeasibleSet set =
        FeasibleSet.of(
            rows,
            support,
            problem.threshold(),
            count ->
                Math.sqrt(
                    new ChiSquaredDistribution(null, count)
                        .inverseCumulativeProbability(confidence)),
            progress);
    if (!set.limitsTheStrength()) {
      return Bounding.none(Bounds.Kind.NONE, "strength can cancel in every row; state the total");
    }
    Rows errors = weighings.rows();
    boolean stated = errors.areStated() && Vectors.largest(errors.correlations()) == 0;
    if (!set.fits() && (stated || set.misfit() > HARMLESS)) {
      return Bounding.none(
          Bounds.Kind.NO_FIT,
          "no non-negative response fits the data within their errors; the best has "
              + Words.brief(Math.pow(set.excess(), 2))
              + " times the chi^2 that is allowed. Check the threshold, the poles, "
              + Terms.resolution(problem.data())
              + " and"
              + " the errors"
              + Terms.sampleAdvice(problem.data()));
    }
    return new RowBounds(
        problem,
        set,
        errors.ripple().size() > 0
            ? Bounds.Kind.TRUNCATED_MODEL
            : stated ? Bounds.Kind.STATED_ERRORS : Bounds.Kind.ESTIMATED_ERRORS);
  }

  @Override
  public List<Integrals.Remark> remarks() {
    List<Integrals.Remark> remarks = new ArrayList<>();
    if (widening > 1) {
      remarks.add(
          new Integrals.Remark(
              "errors of the bounds",
              Words.brief(widening)
                  + " times the estimated ones, within which no non-negative response fits; the"
                  + " best misses the data by "
                  + Words.brief(set.misfit())
                  + " of them"));
    }
    double start = set.support().edges()[0];
    if (start < problem.threshold()) {
      remarks.add(
          new Integrals.Remark(
              "levels",
              "they were found in the table, so the bounds allow strength anywhere from "
                  + Words.brief(start)
                  + " up. A level that is declared as a pole makes bounds and errors tighter"));
    }
    return remarks;
  }

  @Override
  public Bounds of(EnclosedWeight weight, Progress progress) {
    Bounds free = set.bounds(weight, widening, kind, progress);
    double known =
        problem.knownLines().stream()
            .mapToDouble(line -> UncertainLines.certain(line) * weight.at(line.energy()))
            .sum();
    return Double.isFinite(known)
        ? new Bounds(free.lower() + known, free.upper() + known, free.kind(), free.reason())
        : Bounds.none(Bounds.Kind.NONE, "the weight is not finite at a known line");
  }
}
