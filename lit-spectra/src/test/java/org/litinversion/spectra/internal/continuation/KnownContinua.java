package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.LanczosRun;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;

/** Lines whose continuum is known in closed form, with the threshold at 0. */
final class KnownContinua {
  /** The coupling γ of the resonance G(z) = 1/(1 − z − iγ√z). */
  static final double GAMMA = 0.2;

  /** Its pole in k = √z. */
  static final Complex POLE = new Complex(Math.sqrt(1 - GAMMA * GAMMA / 4), -GAMMA / 2);

  private KnownContinua() {}

  /** The gamma density of the order 3/2, with the total 1 and the first moment 3/2. */
  static double gamma(double omega) {
    return 2 * Math.sqrt(omega / Math.PI) * Math.exp(-omega);
  }

  /** Its Lanczos run, which is the recurrence of Laguerre's polynomials. */
  static Spectrum gammaChain(int steps) {
    return Spectrum.ofLanczos(
        IntStream.range(0, steps).mapToDouble(k -> 2 * k + 1.5).toArray(),
        IntStream.range(1, steps).mapToDouble(k -> Math.sqrt(k * (k + 0.5))).toArray());
  }

  /** The Lanczos run of any response that has died out by 64. */
  static Spectrum chain(Response response, int steps) {
    double[] omega =
        IntStream.range(0, 4000).mapToDouble(i -> Math.pow((i + 0.5) / 500, 2)).toArray();
    double[] source =
        Arrays.stream(omega).map(w -> Math.sqrt(response.at(w) * Math.sqrt(w) / 250)).toArray();
    LanczosRun run = LanczosRun.of(omega, source, steps);
    return Spectrum.ofLanczos(run.alphas, Arrays.copyOf(run.betas, steps - 1))
        .times(Vectors.dot(source, source));
  }

  static double resonance(double omega) {
    return GAMMA * Math.sqrt(omega) / Math.PI / (Math.pow(1 - omega, 2) + GAMMA * GAMMA * omega);
  }

  /** The midpoint rule in arctan k, which converges geometrically. */
  static List<Line> lines(Response response) {
    double step = Math.PI / 2 / 200;
    return IntStream.range(0, 200)
        .mapToDouble(i -> Math.tan((i + 0.5) * step))
        .mapToObj(k -> Line.of(k * k, response.at(k * k) * 2 * k * (1 + k * k) * step))
        .toList();
  }

  /** Equal lines at k = 1, 2, … */
  static List<Line> comb(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> Line.of(k * k, 1)).toList();
  }

  static Measure measure(List<Line> lines) {
    return Measure.of(
        new Levels(List.of(), List.of(), List.of(), lines), 0, Edge.NONE, Double.POSITIVE_INFINITY);
  }

  /** A problem whose table plays no part. */
  static Problem problem(Spectrum spectrum) {
    return Problem.of(
            Transform.of(new Interval(0, 10).points(11), 5, new Interval(0, 10).points(11)), 0)
        .withSpectrum(spectrum);
  }

  /** ∫ xⁿ R dx of a function of k = √x, by Simpson's rule between the nodes. */
  static double moment(int order, Nodes nodes, Response ofK) {
    Response integrand = k -> 2 * Math.pow(k, 2 * order + 1) * ofK.at(k);
    double sum = 0;
    for (int i = 1; i < nodes.size(); i++) {
      double a = nodes.k(i - 1);
      double b = nodes.k(i);
      sum += (b - a) / 6 * (integrand.at(a) + 4 * integrand.at((a + b) / 2) + integrand.at(b));
    }
    return sum;
  }
}
