package org.litinversion.api;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The function Δ that a continuum is folded with. A method that states one gives ∫ Δ(ω, ω′) R(ω′)
 * dω′ in place of R(ω), as those of Backus and Gilbert and of Hansen, Lupo and Tantalo do. {@code
 * Folding} in lit-kernel folds any other response alike. Immutable.
 */
public final class Resolution {
  private final String name;
  private final DoubleFunction<Response> function;
  private final DoubleUnaryOperator width;

  /** The width of a Gaussian or a Lorentzian, which with the name says all about it. */
  private final OptionalDouble standard;

  private Resolution(
      String name,
      DoubleFunction<Response> function,
      DoubleUnaryOperator width,
      OptionalDouble standard) {
    this.name = name;
    this.function = function;
    this.width = width;
    this.standard = standard;
  }

  /** A Gaussian in ω − ω′, of area 1 and this standard deviation. */
  public static Resolution gaussian(double deviation) {
    return standard(
        "gaussian", deviation, omega -> source -> Kernel.GAUSS.at(source, omega, deviation));
  }

  /** A Lorentzian in ω − ω′, of area 1 and this half-width. */
  public static Resolution lorentzian(double halfWidth) {
    return standard(
        "lorentzian",
        halfWidth,
        omega -> source -> halfWidth / Math.PI * Kernel.LORENTZ.at(source, omega, halfWidth));
  }

  private static Resolution standard(String name, double width, DoubleFunction<Response> function) {
    checked(width);
    return new Resolution(name, function, omega -> width, OptionalDouble.of(width));
  }

  /**
   * Any other, which may change with ω. A stored result keeps only its name and its width.
   *
   * @param name a word or two for tables and figures, other than those of the two above
   * @param function for each ω, Δ(ω, ω′) as a function of ω′; safe to call from any thread
   * @param width for each ω, the distance in ω′ over which that function is smooth
   */
  public static Resolution of(
      String name, DoubleFunction<Response> function, DoubleUnaryOperator width) {
    Require.that(
        !name.isBlank() && !name.equals("gaussian") && !name.equals("lorentzian"),
        "a resolution of your own needs a name of its own, not '" + name + "'");
    return new Resolution(name, function, width, OptionalDouble.empty());
  }

  private static double checked(double width) {
    if (!(width > 0 && Double.isFinite(width))) {
      throw new InvalidInputException(
          "the width of a resolution must be positive and finite, not " + width);
    }
    return width;
  }

  /** {@code gaussian}, {@code lorentzian}, or the name that was given. */
  public String name() {
    return name;
  }

  /** Δ(ω, ω′) as a function of ω′: what a line of strength 1 at ω′ gives at this ω. */
  public Response at(double omega) {
    return function.apply(omega);
  }

  /** The width at an energy. */
  public double width(double omega) {
    return checked(width.applyAsDouble(omega));
  }

  /** Gaussians of one width are equal, and so are Lorentzians. Any other equals only itself. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Resolution that
            && standard.isPresent()
            && standard.equals(that.standard)
            && name.equals(that.name));
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, standard);
  }

  /** The name, with the width of a Gaussian or a Lorentzian. */
  @Override
  public String toString() {
    return standard.isEmpty()
        ? name
        : name
            + (name.equals("gaussian") ? " of standard deviation " : " of half-width ")
            + standard.getAsDouble();
  }
}
