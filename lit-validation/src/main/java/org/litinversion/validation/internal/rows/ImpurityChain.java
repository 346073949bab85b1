package org.litinversion.validation.internal.rows;

import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;

/**
 * The strength of the first site of a chain with a hopping t, whose energy is shifted by ε. For an
 * endless chain and |ε| ≤ t it is √(4t² − E²)/(2π (t² − εE + ε²)), with E from the band's centre.
 */
public record ImpurityChain(double threshold, double hopping, double shift) implements Response {
  private double centre() {
    return threshold + 2 * hopping;
  }

  @Override
  public double at(double omega) {
    double e = omega - centre();
    double square = hopping * hopping;
    return Math.sqrt(Math.max(0, 4 * square - e * e))
        / (2 * Math.PI * (square - shift * e + shift * shift));
  }

  /**
   * The moments of a chain of some sites, by the recursion on vectors. The first 2·sites are those
   * of the endless chain.
   */
  public ChebyshevMoments moments(Interval interval, int sites, int count) {
    double[] moments = new double[count];
    double[] before = new double[sites];
    double[] now = new double[sites];
    now[0] = 1;
    for (int n = 0; n < count; n++) {
      moments[n] = now[0];
      double[] next = new double[sites];
      for (int i = 0; i < sites; i++) {
        double diagonal = centre() + (i == 0 ? shift : 0) - (interval.from() + interval.to()) / 2;
        double neighbours = (i > 0 ? now[i - 1] : 0) + (i + 1 < sites ? now[i + 1] : 0);
        double x = 2 * (diagonal * now[i] + hopping * neighbours) / interval.length();
        next[i] = n == 0 ? x : 2 * x - before[i];
      }
      before = now;
      now = next;
    }
    return ChebyshevMoments.of(interval, moments);
  }
}
