package org.litinversion.validation.internal.systems;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.Spectrum;

/**
 * A particle put on the first two sites of a half-infinite Rice-Mele chain, whose hoppings
 * alternate between t₁ and t₂ and whose site energies between ±Δ. It has two bands with a gap, and
 * no edge state since t₁ > t₂. The size is the number of cells of two sites.
 *
 * @param angle the source is cos(angle) on the first site and sin(angle) on the second
 */
record GappedChain(double strong, double weak, double stagger, double angle) implements Model {
  static Model of(Draw draw) {
    return new GappedChain(draw.around(1), draw.around(0.65), draw.around(0.25), draw.around(-0.3));
  }

  /** The bands lie between these distances from their centre, for the signs −1 and 1. */
  private double edge(int sign) {
    return Math.hypot(strong + sign * weak, stagger);
  }

  @Override
  public Spectrum spectrum(int size) {
    double[][] matrix = new double[2 * size][2 * size];
    for (int site = 0; site < matrix.length; site++) {
      matrix[site][site] = edge(1) + (site % 2 == 0 ? stagger : -stagger);
      if (site > 0) {
        matrix[site][site - 1] = site % 2 == 0 ? weak : strong;
        matrix[site - 1][site] = matrix[site][site - 1];
      }
    }
    return Diagonalisation.spectrum(
        matrix, Arrays.copyOf(new double[] {Math.cos(angle), Math.sin(angle)}, matrix.length));
  }

  @Override
  public Truth truth() {
    return new Truth(
        this::continuum,
        List.of(),
        List.of(0.0, edge(1) - edge(-1), edge(1) + edge(-1), 2 * edge(1)));
  }

  /**
   * With a = E − Δ and b = E + Δ, the first site's Green function solves a t₂² g² − (ab − t₁² +
   * t₂²) g + b = 0. Every wave is a/t₁ times as large on the second site as on the first.
   */
  private double continuum(double omega) {
    double a = omega - edge(1) - stagger;
    double ab = a * (a + 2 * stagger);
    double inside = 4 * ab * weak * weak - Math.pow(ab - strong * strong + weak * weak, 2);
    if (inside <= 0) {
      return 0;
    }
    double density = Math.sqrt(inside) / (2 * Math.PI * Math.abs(a) * weak * weak);
    return density * Math.pow(Math.cos(angle) + Math.sin(angle) * a / strong, 2);
  }

  @Override
  public double exponent() {
    return 0.5;
  }
}
