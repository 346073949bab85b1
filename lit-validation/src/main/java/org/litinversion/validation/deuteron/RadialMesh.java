package org.litinversion.validation.deuteron;

import java.util.Arrays;

/**
 * Radii r = ln(1 + eᵗ) fm at even steps of t: geometric in the repulsive core, even outside it.
 * With u = √(dr/dt) φ, a radial equation in t still has no first derivative.
 */
final class RadialMesh {
  /** Waves vanish at t = −11, which is 2e-5 fm; that moves the binding energy by under 1 eV. */
  private static final double INNERMOST = -11;

  private final double step;
  private final double[] radii;
  private final double[] slopes;

  private RadialMesh(double step, double[] radii, double[] slopes) {
    this.step = step;
    this.radii = radii;
    this.slopes = slopes;
  }

  /** A mesh whose last point is exactly the outer radius, in fm. */
  static RadialMesh of(double outer, double largestStep) {
    double last = outer + Math.log(-Math.expm1(-outer));
    int size = (int) Math.ceil((last - INNERMOST) / largestStep);
    double step = (last - INNERMOST) / size;
    double[] radii = new double[size];
    Arrays.setAll(radii, n -> Math.log1p(Math.exp(INNERMOST + (n + 1) * step)));
    double[] slopes = Arrays.stream(radii).map(r -> -Math.expm1(-r)).toArray();
    return new RadialMesh(step, radii, slopes);
  }

  int size() {
    return radii.length;
  }

  /** The step in t. */
  double step() {
    return step;
  }

  double radius(int n) {
    return radii[n];
  }

  double[] radii() {
    return radii.clone();
  }

  /** dr/dt. */
  double slope(int n) {
    return slopes[n];
  }

  /** What the change of variable adds to φ″/φ. */
  double curvature(int n) {
    return (1 - slopes[n] * slopes[n]) / 4;
  }

  /** Σ over both waves of ∫ f g dr, for functions that vanish at both ends. */
  double overlap(double[][] f, double[][] g) {
    double sum = 0;
    for (int n = 0; n < radii.length; n++) {
      sum += slopes[n] * (f[0][n] * g[0][n] + f[1][n] * g[1][n]);
    }
    return step * sum;
  }
}
