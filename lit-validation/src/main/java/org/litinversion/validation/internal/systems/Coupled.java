package org.litinversion.validation.internal.systems;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.internal.RadialMatrix;

/**
 * The radial equations −u_i″ + (l_i(l_i + 1)/r² + threshold_i) u_i + Σ_j V_ij u_j = ω u_i.
 *
 * @param potential the symmetric matrix V at a radius, which falls as 1/r³ or faster
 * @param range a radius beyond which the sources have vanished and V only falls
 */
record Coupled(List<Channel> channels, DoubleFunction<double[][]> potential, double range) {
  /** One wave that opens at zero. */
  static Coupled single(int orbital, Response potential, Response source, double range) {
    return new Coupled(
        List.of(new Channel(orbital, 0, source)), r -> new double[][] {{potential.at(r)}}, range);
  }

  /** The lines in one basis for each channel. */
  Spectrum spectrum(List<RadialBasis> bases) {
    double reach = 0;
    int functions = 0;
    for (int i = 0; i < channels.size(); i++) {
      reach = Math.max(reach, bases.get(i).reach(channels.get(i).orbital()));
      functions = Math.max(functions, bases.get(i).size());
    }
    RadialMatrix matrix = RadialMatrix.of(reach, functions + 10, 1);
    for (int i = 0; i < channels.size(); i++) {
      RadialBasis basis = bases.get(i);
      int orbital = channels.get(i).orbital();
      matrix.addWave(orbital, r -> basis.at(orbital, r));
    }
    return Spectrum.ofLines(
        matrix.lines(
            (i, j, r) -> potential.apply(r)[i][j] + (i == j ? channels.get(i).threshold() : 0),
            channels.stream().map(Channel::source).toList()));
  }

  /**
   * The lines of the oscillator states with 2n + q_i ≤ quanta, where channel i has q_i of its own.
   */
  Spectrum spectrum(int quanta, IntStream own, double length) {
    return spectrum(
        own.mapToObj(
                q -> new RadialBasis(RadialBasis.Kind.OSCILLATOR, (quanta - q) / 2 + 1, length))
            .toList());
  }
}
