package org.litinversion.kernel.internal.data;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Data as the numerics need them. A table of L estimates its errors, may ripple, and can be
 * compressed, all because it is smooth in σ_R. Other data are taken as they state themselves. Every
 * array is the caller's to change.
 */
public sealed interface Rows permits TableRows, StatedRows {
  static Rows of(Problem problem) {
    return problem.data() instanceof Transform table
        ? new TableRows(table, DataErrors.of(problem))
        : StatedRows.of(problem);
  }

  /** Of a table about whose response nothing is known. */
  static Rows of(Transform table) {
    return new TableRows(table, DataErrors.of(table));
  }

  /** The data that these rows are of. Their range is that of these rows. */
  Data data();

  double[] values();

  /** The rows of a line of strength 1, which are finite. */
  double[] column(double omega);

  /** The size of each row if nothing cancelled in it. Residuals and floors are relative to it. */
  double[] envelope();

  /** The least strength that could give these data, which sets the unit of strength. */
  double strength();

  /** A positive picture of the response that takes no fit, for the data less some lines. */
  Response blurred(List<Line> known);

  /** The standard deviation of each row, without any ripple. */
  double[] errors();

  /** Whether those are the stated errors, which the rows do not contradict. */
  boolean areStated();

  /** The correlation of each row's error with that of the row before; 0 given a covariance. */
  double[] correlations();

  /** The distance over which neighbouring rows share their errors, in σ_I; 0 if they do not. */
  double correlationLength();

  /** Their correlation at the mean distance of the rows. */
  double meanCorrelation();

  Optional<Covariance> covariance();

  Ripple ripple();

  /** The rows that a result answers for: unmasked, and not beyond what it trusts. */
  int[] counted(Interval trusted);

  /** Some of the rows, by their ascending indices. */
  Rows select(int[] taken);

  /** The indices of rows that lie far enough apart to tell more than their neighbours. */
  int[] spaced();

  /** Runs of rows that may be averaged: the first of each, and then the number of rows. */
  int[] blocks();

  /** Few rows with the same least-squares information as these values and independent errors. */
  Weighing compressed(double[] values, double[] errors);

  /**
   * Any real part of a Green's function, less some known lines.
   *
   * @param least the errors that the other rows are given; these are believed no better
   */
  Optional<Weighing> realPart(List<Line> known, double[] least);

  /** The rows of some lines. */
  default double[] ofLines(List<Line> lines) {
    double[] sum = new double[values().length];
    lines.forEach(line -> Vectors.addScaled(sum, line.strength(), column(line.energy())));
    return sum;
  }

  /** The values less those of some lines. */
  default double[] less(List<Line> known) {
    double[] values = values();
    known.forEach(line -> Vectors.addScaled(values, -line.strength(), column(line.energy())));
    return values;
  }
}
