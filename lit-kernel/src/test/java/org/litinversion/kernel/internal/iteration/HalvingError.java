package org.litinversion.kernel.internal.iteration;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;

/** Iterates (1 − 2⁻ˡ) R toward a constant R on a mesh, so that every relative error is 2⁻ˡ. */
final class HalvingError {
  static final double[] NODES = new Interval(0, 8).points(9);

  private HalvingError() {}

  /** From some step on, the error doubles again. */
  static Iterates turningAt(int turn) {
    double[] ones = Arrays.stream(NODES).map(x -> 1).toArray();
    double[] values =
        Arrays.stream(NODES)
            .map(x -> Arrays.stream(NODES).map(e -> 1 / (Math.pow(e - x, 2) + 4)).sum())
            .toArray();
    IntFunction<double[]> iterates =
        l -> Arrays.stream(ones).map(one -> one - Math.pow(2, Math.abs(l - turn) - turn)).toArray();
    return Iterates.of(
        Problem.of(Transform.of(NODES, 2, values), 0),
        Arrays.stream(values).map(l -> 0.01 * l).toArray(),
        OptionalDouble.empty(),
        new LinearMap(NODES, ones, 0, omega -> 0, (data, start) -> iterates),
        (columns, target, cutoff) -> new double[0]);
  }
}
