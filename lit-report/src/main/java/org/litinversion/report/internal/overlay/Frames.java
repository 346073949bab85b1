package org.litinversion.report.internal.overlay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.report.internal.charts.Figure;

/** Chooses the y axes, so that a curve which diverges does not flatten the others. */
final class Frames {
  static final Figure.Axis ERRORS = new Figure.Axis("relative error", false);

  /** The frame grows by at most this many heights of the truth on either side. */
  private static final double BEYOND_TRUTH = 0.75;

  /** Without a truth, honest curves may differ more: one resolves a peak that others smooth. */
  private static final double BEYOND_MEDIAN = 3;

  private static final double MARGIN = 0.05;

  /** On a linear axis, an error this many times below the largest cannot be read. */
  private static final double READABLE = 30;

  /** The share of an error's values that count for its size; the rest may be a spike. */
  private static final double BULK = 0.9;

  /** A spike stays in the panel up to this many times the size. */
  private static final double SPIKE = 3;

  /** An error of ten times the truth is as wrong as any larger one. */
  private static final double LARGEST_ERROR = 10;

  /** Rounding. */
  private static final double LEAST_ERROR = 1e-16;

  private Frames() {}

  /**
   * The range of the truths, or else of the curve of median height, widened to hold every curve and
   * edge of a band that stays near it. It always holds zero.
   */
  static Interval ofValues(List<double[]> truths, List<double[]> curves, List<double[]> edges) {
    List<Interval> extents =
        curves.stream()
            .map(Frames::extent)
            .filter(extent -> extent.length() > 0)
            .sorted(Comparator.comparingDouble(Interval::length))
            .toList();
    Interval ofTruth = union(truths.stream().map(Frames::extent));
    boolean known = ofTruth.length() > 0;
    Interval core =
        known
            ? ofTruth
            : extents.isEmpty() ? new Interval(0, 1) : extents.get((extents.size() - 1) / 2);
    double room = (known ? BEYOND_TRUTH : BEYOND_MEDIAN) * core.length();
    Interval shown =
        union(
            Stream.of(Stream.of(core), extents.stream(), edges.stream().map(Frames::extent))
                .flatMap(some -> some)
                .filter(one -> one.from() >= core.from() - room && one.to() <= core.to() + room));
    double margin = MARGIN * shown.length();
    return new Interval(shown.from() - margin, shown.to() + margin);
  }

  /**
   * Linear about zero for errors of one size, and logarithmic for errors that are decades apart.
   */
  static Figure.Axis ofErrors(List<double[]> errors) {
    double[] sizes =
        errors.stream().mapToDouble(one -> quantile(one, BULK)).filter(s -> s > 0).toArray();
    double least = Arrays.stream(sizes).min().orElse(1);
    double most = Arrays.stream(sizes).max().orElse(1);
    double top = Vectors.largest(errors.stream().mapToDouble(one -> quantile(one, 1)).toArray());
    if (most <= READABLE * least) {
      double half = (1 + MARGIN) * (top > 0 ? Math.min(top, SPIKE * most) : 1);
      return ERRORS.over(new Interval(-half, half));
    }
    double upper = Math.ceil(Math.log10(Math.min(top, LARGEST_ERROR)));
    double lower = Math.floor(Math.log10(Math.max(least / READABLE, LEAST_ERROR)));
    return new Figure.Axis("|relative error|", true)
        .over(new Interval(Math.pow(10, Math.min(lower, upper - 2)), Math.pow(10, upper)));
  }

  private static double quantile(double[] values, double share) {
    double[] sizes = finite(values).map(Math::abs).sorted().toArray();
    return sizes.length == 0 ? 0 : sizes[(int) (share * (sizes.length - 1))];
  }

  private static Interval extent(double[] values) {
    var all = DoubleStream.concat(DoubleStream.of(0), finite(values)).summaryStatistics();
    return new Interval(all.getMin(), all.getMax());
  }

  private static Interval union(Stream<Interval> all) {
    return extent(all.flatMapToDouble(one -> DoubleStream.of(one.from(), one.to())).toArray());
  }

  private static DoubleStream finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite);
  }
}
