package org.litinversion.api;

import java.util.OptionalDouble;
import org.litinversion.api.internal.Lorentzian;

/**
 * A discrete level, strength · δ(ω − energy).
 *
 * @param error the standard deviation of the strength, where it has been estimated
 */
public record Line(double energy, double strength, OptionalDouble error) {
  /** Checks that the numbers are finite and the error is not negative. */
  public Line {
    Require.finite(energy, "the energy of a line");
    Require.finite(strength, "the strength of a line");
    Require.that(
        Require.finite(error.orElse(0), "the error of a line") >= 0,
        "the error of a line is negative");
  }

  /** A line without an error. */
  public static Line of(double energy, double strength) {
    return new Line(energy, strength, OptionalDouble.empty());
  }

  /** This line with a standard deviation. */
  public Line withError(double deviation) {
    return new Line(energy, strength, OptionalDouble.of(deviation));
  }

  /**
   * The line's Lorentz transform.
   *
   * @deprecated A line should not know a kernel. Use {@code Lorentz.kernel} or {@code
   *     Lorentz.ofLines} from lit-kernel.
   */
  @Deprecated(since = "1.1.0")
  public double transform(double sigmaR, double sigmaI) {
    return strength * Lorentzian.at(energy, sigmaR, sigmaI);
  }
}
