package org.litinversion.auto;

import java.util.Arrays;

/**
 * The transforms of R · cos κu and R · sin κu, with u = √(x/reach), on a grid of frequencies κ. The
 * levels of a finite basis are about evenly spaced in u, so its ripple is a sum of few of these.
 */
final class Waves {
  /** The waves fade out between these u, beyond the data, before the mesh grows too coarse. */
  private static final double FADE_FROM = 1.15;

  private static final double FADE_TO = 1.35;

  /** The step in κ. Waves this close can make any modulation of the range, with room to spare. */
  static final double STEP = Math.PI / 1.5;

  /** The grid goes this far beyond the fastest wave that the mesh could mistake for a response. */
  private static final double BEYOND_MESH = 1.5;

  /** A wave is invisible when its amplitude is this many times below the noise level. */
  private static final double INVISIBLE = 10;

  private final double[][] columns;

  /** The waves on a fit's response, with κ = 0, 1, … count − 1 steps. */
  Waves(Observations data, Fit fit, int count) {
    double reach = data.shape().mesh().reach();
    double[] u =
        Arrays.stream(data.nodes())
            .map(x -> Math.sqrt(x / reach))
            .filter(v -> v < FADE_TO)
            .toArray();
    double[] cosine = Arrays.copyOf(fit.stage().amounts(fit.coefficients()), u.length);
    double[] sine = new double[u.length];
    double[] turnCosine = new double[u.length];
    double[] turnSine = new double[u.length];
    for (int q = 0; q < u.length; q++) {
      cosine[q] *= Math.min(1, (FADE_TO - u[q]) / (FADE_TO - FADE_FROM));
      turnCosine[q] = Math.cos(STEP * u[q]);
      turnSine[q] = Math.sin(STEP * u[q]);
    }
    columns = new double[2 * count][];
    for (int k = 0; k < count; k++) {
      columns[2 * k] = data.transform(cosine);
      columns[2 * k + 1] = data.transform(sine);
      turn(cosine, sine, turnCosine, turnSine);
    }
  }

  /**
   * The number of frequencies that show; at the end of the data the Lorentzian damps a wave by
   * e^(−κ/2x).
   */
  static int visible(Observations data, double level) {
    Basis mesh = data.shape().mesh();
    double damped = 2 * mesh.reach() * Math.log(Comb.FULL_DEPTH * INVISIBLE / level);
    return Math.max(2, (int) (Math.min(damped, BEYOND_MESH * Math.PI / mesh.step()) / STEP));
  }

  private static void turn(double[] cosine, double[] sine, double[] byCosine, double[] bySine) {
    for (int q = 0; q < cosine.length; q++) {
      double next = cosine[q] * byCosine[q] - sine[q] * bySine[q];
      sine[q] = sine[q] * byCosine[q] + cosine[q] * bySine[q];
      cosine[q] = next;
    }
  }

  /** The number of frequencies. */
  int count() {
    return columns.length / 2;
  }

  /** The cosine of frequency j/2 for even j, and its sine for odd j; not a copy. */
  double[] column(int j) {
    return columns[j];
  }
}
