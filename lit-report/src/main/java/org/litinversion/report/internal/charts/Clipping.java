package org.litinversion.report.internal.charts;

import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;

/** Cuts a path at the frame. Left whole, one that runs far off would be dashed without end. */
final class Clipping {
  private Clipping() {}

  /** The x and the y of the parts of a path whose y lies in a range, with NaN between the parts. */
  static double[][] of(double[] x, double[] y, Interval range) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int i = 0; i < x.length; i++) {
      if (i > 0 && Double.isFinite(y[i - 1]) && Double.isFinite(y[i])) {
        boolean rising = y[i] > y[i - 1];
        for (double edge :
            new double[] {rising ? range.from() : range.to(), rising ? range.to() : range.from()}) {
          if (Math.min(y[i - 1], y[i]) < edge && edge < Math.max(y[i - 1], y[i])) {
            xs.add(x[i - 1] + (edge - y[i - 1]) / (y[i] - y[i - 1]) * (x[i] - x[i - 1]));
            ys.add(edge);
          }
        }
      }
      xs.add(x[i]);
      ys.add(range.contains(y[i]) ? y[i] : Double.NaN);
    }
    return new double[][] {xs.build().toArray(), ys.build().toArray()};
  }
}
