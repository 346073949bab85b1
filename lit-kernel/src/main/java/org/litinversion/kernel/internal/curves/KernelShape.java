package org.litinversion.kernel.internal.curves;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.linear.Vectors;

/** What the numerics need to know of a kernel, beyond its values. */
public final class KernelShape {
  private KernelShape() {}

  /**
   * The largest L that a line of strength 1 gives at the narrowest width: 1/σ_I² for the
   * Lorentzian.
   */
  public static double peak(Transform data) {
    Transform rows = data.byWidth().get(0);
    double peak = 0;
    for (double omega : new double[] {rows.range().from(), rows.range().to()}) {
      for (int i = 0; i < rows.size(); i++) {
        peak = Math.max(peak, Math.abs(data.kernel().at(omega, rows.sigmaR(i), rows.sigmaI())));
      }
    }
    if (!(peak > 0 && Double.isFinite(peak))) {
      throw new InvalidInputException(
          "the kernel " + data.kernel().label() + " is zero or not finite where the data lie");
    }
    return peak;
  }

  /** The rows of a line of strength 1. */
  public static double[] column(Transform rows, double omega) {
    double[] column = rows.ofLine(omega);
    if (!Double.isFinite(Vectors.largest(column))) {
      throw new InvalidInputException(
          "the kernel " + rows.kind() + " is not finite at omega = " + omega + Words.OWN_KERNEL);
    }
    return column;
  }

  /**
   * Whether it is a part of a Green's function: the Lorentzian, the mirror, or their real parts.
   */
  public static boolean isOfAResolvent(Kernel kernel) {
    return kernel.getClass() == Kernel.LORENTZ.getClass() && !kernel.equals(Kernel.GAUSS);
  }

  /** A line's L over its peak, by the distance in σ_I, if lit knows it. */
  public static Optional<DoubleUnaryOperator> profile(Kernel kernel) {
    if (isOfAResolvent(kernel)) {
      return Optional.of(t -> Lorentzian.at(t, 0, 1));
    }
    return kernel.equals(Kernel.GAUSS) ? Optional.of(t -> Math.exp(-t * t / 2)) : Optional.empty();
  }
}
