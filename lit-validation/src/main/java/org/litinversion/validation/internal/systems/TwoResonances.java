package org.litinversion.validation.internal.systems;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.bases.RadialBasis;

/**
 * SET ASIDE: see {@link Group#SET_ASIDE}.
 *
 * <p>Two closed-channel states that decay into one free s wave through the form factor g = 2β^(3/2)
 * r exp(−βr). The probe reaches both states and g, so the resonances interfere with each other and
 * with the background. The size is the number of Laguerre functions.
 */
record TwoResonances(double beta, TwoResonances.State lower, TwoResonances.State upper)
    implements Model {
  private static final double LENGTH = 0.6;

  /** A state at ε, with ⟨g|H|state⟩ = v and the source's amplitude d. */
  record State(double energy, double coupling, double amplitude) {}

  /** No draw binds a level, which would take Σ v²/ε > β²/5. */
  static Model of(Draw draw) {
    State lower = new State(draw.around(1.6), draw.around(0.55), draw.around(0.6));
    State upper = new State(lower.energy + draw.around(1.1), draw.around(0.7), draw.around(-0.45));
    return new TwoResonances(draw.around(2.2), lower, upper);
  }

  /** The source's amplitude d₀ on g. */
  private double direct() {
    return Math.sqrt(1 - lower.amplitude * lower.amplitude - upper.amplitude * upper.amplitude);
  }

  @Override
  public Spectrum spectrum(int size) {
    List<Line> free =
        Coupled.single(
                0,
                r -> 0,
                Channel.normalised(r -> r * Math.exp(-beta * r), 1),
                Double.POSITIVE_INFINITY)
            .spectrum(List.of(new RadialBasis(RadialBasis.Kind.LAGUERRE, size, LENGTH)))
            .lines();
    List<State> states = List.of(lower, upper);
    double[][] matrix = new double[free.size() + 2][free.size() + 2];
    double[] source = new double[matrix.length];
    for (int n = 0; n < free.size(); n++) {
      matrix[n][n] = free.get(n).energy();
      source[n] = direct() * Math.sqrt(free.get(n).strength());
    }
    for (int i = 0; i < states.size(); i++) {
      int row = free.size() + i;
      matrix[row][row] = states.get(i).energy;
      source[row] = states.get(i).amplitude;
      for (int n = 0; n < free.size(); n++) {
        matrix[row][n] = states.get(i).coupling * Math.sqrt(free.get(n).strength());
        matrix[n][row] = matrix[row][n];
      }
    }
    return Diagonalisation.spectrum(matrix, source);
  }

  @Override
  public Truth truth() {
    return Truth.of(this::continuum);
  }

  /**
   * R = (Im F/π) |d₀ + Σ d v/(ω − ε)|²/|1 + F Σ v²/(ω − ε)|², with the free resolvent F = ⟨g|1/(p²
   * − ω)|g⟩ = (5β² − 4iβk − k²)/(β − ik)⁴. Both sums are multiplied out, so that R is finite at
   * each ε.
   */
  private double continuum(double omega) {
    if (omega <= 0) {
      return 0;
    }
    double k = Math.sqrt(omega);
    Complex free =
        new Complex(5 * beta * beta - omega, -4 * beta * k).divide(new Complex(beta, -k).pow(4));
    // Im F in closed form, since the quotient loses it to rounding at high energy.
    double density = 16 * Math.pow(beta, 5) * k / (Math.PI * Math.pow(omega + beta * beta, 4));
    double a = omega - lower.energy;
    double b = omega - upper.energy;
    double amplitude =
        direct() * a * b
            + lower.amplitude * lower.coupling * b
            + upper.amplitude * upper.coupling * a;
    double mixing = lower.coupling * lower.coupling * b + upper.coupling * upper.coupling * a;
    return density * Math.pow(amplitude / free.multiply(mixing).add(a * b).abs(), 2);
  }

  @Override
  public double exponent() {
    return 0.5;
  }
}
