package org.litinversion.kernel.scan;

import java.util.List;
import java.util.stream.IntStream;

/** A fit with one further number, which stands for whatever a rule asks about. */
record PlainFit(double parameter, double misfit, double extra) implements RegularisedFit {
  /**
   * Ten fits to a decade of the parameter, on 100 rows. Each response rises from 0 to the extra.
   */
  static FitScan<PlainFit> scan(
      double error, FitScan.SmoothError sign, double[] misfits, double... extras) {
    List<PlainFit> fits =
        IntStream.range(0, misfits.length)
            .mapToObj(
                k ->
                    new PlainFit(
                        Math.pow(10, -k / 10.0), misfits[k], extras.length == 0 ? 0 : extras[k]))
            .toList();
    return new FitScan<>(fits, 100, error, fit -> new double[] {0, fit.extra}, sign);
  }

  static FitScan<PlainFit> scan(double error, double[] misfits, double... extras) {
    return scan(error, FitScan.SmoothError.IN_THE_MISFIT, misfits, extras);
  }
}
