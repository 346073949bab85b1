package org.litinversion.validation.internal.systems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * SET ASIDE: see {@link Group#SET_ASIDE}.
 *
 * <p>The photodissociation of three atoms on a line, ABC → A + BC(v). A repels B by V₀ exp(c x −
 * r), where r is its distance from BC and x = (b + b†)/√2 the stretch of that molecule in its
 * lowest five states. The source is a Gaussian in r times a coherent state of BC. The size is the
 * most oscillator quanta 2n + v.
 *
 * @param quantum the vibrational energy of BC, by which the thresholds are apart
 * @param centre the distance at which the source lies
 * @param shift the amplitude α of the coherent state, which has α^v/√v! in channel v
 */
record Triatomic(double wall, double coupling, double quantum, double centre, double shift)
    implements Model {
  private static final int CHANNELS = 5;
  private static final double WIDTH = 0.8;
  private static final double LENGTH = 1.3;

  /** The source has long vanished here, and the wall is below 1e-7. */
  private static final double RANGE = 20;

  static Model of(Draw draw) {
    return new Triatomic(
        draw.around(20), draw.around(0.35), draw.around(2.2), draw.around(3), draw.around(0.9));
  }

  private Coupled system() {
    double[] shares = new double[CHANNELS];
    Arrays.setAll(shares, v -> Math.pow(shift, 2 * v) / CombinatoricsUtils.factorialDouble(v));
    double total = Arrays.stream(shares).sum();
    Response packet = r -> r * Math.exp(-Math.pow((r - centre) / WIDTH, 2) / 2);
    double[][] stretch = stretch();
    return new Coupled(
        IntStream.range(0, CHANNELS)
            .mapToObj(
                v -> new Channel(0, v * quantum, Channel.normalised(packet, shares[v] / total)))
            .toList(),
        r -> {
          double height = wall * Math.exp(-r);
          double[][] matrix = new double[CHANNELS][];
          Arrays.setAll(matrix, v -> MathArrays.scale(height, stretch[v]));
          return matrix;
        },
        RANGE);
  }

  /** The matrix exp(c x), from the eigenvectors of x. */
  private double[][] stretch() {
    Eigensystem x =
        Eigensystem.tridiagonal(
            new double[CHANNELS],
            IntStream.range(1, CHANNELS).mapToDouble(v -> Math.sqrt(v / 2.0)).toArray());
    double[][] matrix = new double[CHANNELS][CHANNELS];
    for (int k = 0; k < CHANNELS; k++) {
      for (int v = 0; v < CHANNELS; v++) {
        Vectors.addScaled(
            matrix[v], Math.exp(coupling * x.values[k]) * x.vectors[k][v], x.vectors[k]);
      }
    }
    return matrix;
  }

  @Override
  public Spectrum spectrum(int size) {
    return system().spectrum(size, IntStream.range(0, CHANNELS), LENGTH);
  }

  @Override
  public Truth truth() {
    Coupled system = system();
    return new Truth(
        new Scattering(system),
        List.of(),
        system.channels().stream().map(Channel::threshold).toList());
  }

  @Override
  public double exponent() {
    return 0.5;
  }
}
