package org.litinversion.report.internal.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.truth.Truths;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.charts.Pen;

/**
 * One curve in the panel of relative errors. Its band becomes a shade of the errors that the band
 * allows for, so the curve leaves its shade just where the band misses the truth.
 */
@SuppressWarnings("ArrayRecordComponent") // Drawn once and never compared.
record Deviation(Trace trace, Pen pen, double[] omega, double[] found, double[] truth) {
  /** Without a range, the axis follows the errors alone, however wide the bands are. */
  static Figure.Panel panel(List<Deviation> all, Optional<Interval> range, int weight) {
    Figure.Axis axis =
        range
            .map(Frames.ERRORS::over)
            .orElseGet(() -> Frames.ofErrors(all.stream().map(Deviation::errors).toList()));
    boolean sizes = axis.logarithmic();
    return new Figure.Panel(
        axis,
        Stream.concat(
                all.stream().flatMap(one -> one.shades(sizes).stream()),
                all.stream().map(one -> one.line(sizes)))
            .toList(),
        weight);
  }

  /** Whether the curve runs out of a panel. Small errors may sink below a logarithmic one. */
  boolean leaves(Figure.Axis axis) {
    return axis.range().stream()
        .anyMatch(
            range ->
                Arrays.stream(errors())
                    .anyMatch(
                        error ->
                            axis.logarithmic()
                                ? Math.abs(error) > range.to()
                                : error < range.from() || error > range.to()));
  }

  private double[] errors() {
    return Truths.relativeErrors(found, truth);
  }

  private Figure.Series line(boolean sizes) {
    double[] y = sizes ? Arrays.stream(errors()).map(Math::abs).toArray() : errors();
    return unlisted(Figure.Style.LINE, omega, y);
  }

  private List<Figure.Series> shades(boolean sizes) {
    if (trace.band().isEmpty()) {
      return List.of();
    }
    Band band = trace.band().get();
    double[] lower = band.lower().at(omega);
    double[] upper = band.upper().at(omega);
    double[] near = new double[omega.length];
    double[] far = new double[omega.length];
    if (sizes) {
      // Only the edge on the side of the truth can hold it.
      Arrays.setAll(
          far,
          i ->
              Math.max(0, found[i] > truth[i] ? found[i] - lower[i] : upper[i] - found[i])
                  / Math.abs(truth[i]));
    } else {
      Arrays.setAll(near, i -> (found[i] - upper[i]) / truth[i]);
      Arrays.setAll(far, i -> (found[i] - lower[i]) / truth[i]);
    }
    return stretches(Truths.mattering(truth)).stream().map(at -> outline(at, near, far)).toList();
  }

  /** The runs of consecutive indices. */
  private static List<int[]> stretches(int[] indices) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int k = 1; k <= indices.length; k++) {
      if (k == indices.length || indices[k] > indices[k - 1] + 1) {
        runs.add(Arrays.copyOfRange(indices, start, k));
        start = k;
      }
    }
    return runs;
  }

  private Figure.Series outline(int[] at, double[] near, double[] far) {
    int[] round =
        IntStream.range(0, 2 * at.length)
            .map(k -> at[Math.min(k, 2 * at.length - 1 - k)])
            .toArray();
    double[] y = new double[round.length];
    Arrays.setAll(y, k -> (k < at.length ? near : far)[round[k]]);
    return unlisted(Figure.Style.AREA, Vectors.select(omega, round), y);
  }

  private Figure.Series unlisted(Figure.Style style, double[] x, double[] y) {
    return new Figure.Series(trace.label(), style, x, y, Optional.of(pen), "");
  }
}
