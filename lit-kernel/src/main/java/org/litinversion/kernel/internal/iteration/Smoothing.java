package org.litinversion.kernel.internal.iteration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.Interpolants;
import org.litinversion.kernel.internal.linear.Solver;

/**
 * L between its rows. Noise is averaged over ±σ_I, within which a Lorentz transform is a
 * polynomial.
 */
public final class Smoothing {
  /** Below this relative error the rows are taken as they are. */
  private static final double NOISY = 1e-5;

  /** On ±σ_I, the Chebyshev series of any transform falls by this factor for each degree. */
  private static final double FALL = 1 + Math.sqrt(2);

  private static final int LEAST_DEGREE = 2;

  private Smoothing() {}

  /** The relative size of the random error, if it is one to speak of. */
  public static OptionalDouble noise(double size) {
    return size > NOISY ? OptionalDouble.of(Math.min(size, 1 / Math.E)) : OptionalDouble.empty();
  }

  /** The curve through data of one width that have errors. */
  static Response of(Transform data, OptionalDouble noise, Solver solver) {
    if (noise.isEmpty()) {
      return Interpolants.polynomial(data.sigmaR(), data.values());
    }
    int degree = Math.max(LEAST_DEGREE, (int) (-Math.log(noise.getAsDouble()) / Math.log(FALL)));
    double[] errors = data.errors().orElseThrow();
    return at -> {
      double[] x = Arrays.stream(data.sigmaR()).map(s -> (s - at) / data.sigmaI()).toArray();
      int[] near = IntStream.range(0, x.length).filter(i -> Math.abs(x[i]) < 1 - 1e-6).toArray();
      int above =
          Math.min(x.length - 1, Math.max(1, (int) Arrays.stream(x).filter(d -> d < 0).count()));
      // Rows that crowd on one side of a gap would be extrapolated across it, noise and all.
      if (near.length <= degree + 1 || (degree + 1) * (x[above] - x[above - 1]) > Math.PI) {
        return across(data, above, at);
      }
      // The taper keeps the curve continuous as rows enter and leave.
      IntToDoubleFunction weight = i -> Math.sqrt(1 - x[i] * x[i]) * errors[near[0]] / errors[i];
      double[][] powers = new double[degree + 1][];
      Arrays.setAll(
          powers,
          k ->
              Arrays.stream(near)
                  .mapToDouble(i -> weight.applyAsDouble(i) * Math.pow(x[i], k))
                  .toArray());
      double[] target =
          Arrays.stream(near).mapToDouble(i -> weight.applyAsDouble(i) * data.value(i)).toArray();
      return solver.solve(powers, target, NOISY * NOISY)[0];
    };
  }

  /**
   * The polynomial across the gap below a row, through rows that lie at least half as far apart.
   */
  private static double across(Transform data, int above, double at) {
    double least = (data.sigmaR(above) - data.sigmaR(above - 1)) / 2;
    BitSet taken = new BitSet();
    for (int side = -1; side <= 1; side += 2) {
      int last = side < 0 ? above - 1 : above;
      taken.set(last);
      for (int i = last; i >= 0 && i < data.size(); i += side) {
        if (Math.abs(data.sigmaR(i) - data.sigmaR(last)) > least) {
          taken.set(i);
          last = i;
        }
      }
    }
    Transform few = data.select(taken::get);
    return Interpolants.polynomial(few.sigmaR(), few.values()).at(at);
  }
}
