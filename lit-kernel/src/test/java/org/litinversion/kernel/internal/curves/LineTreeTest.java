package org.litinversion.kernel.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;

class LineTreeTest {
  static Stream<Kernel> kernels() {
    return Stream.of(Kernel.LORENTZ, Kernel.MIRROR, Kernel.GAUSS);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void givesTheSumOverAllLines(Kernel kernel) {
    Random random = new Random(1);
    double[] energies = random.doubles(3000, 0, 900).sorted().toArray();
    double[] strengths = random.doubles(3000).toArray();
    double[] sigmaR = new Interval(-300, 1000).points(400);
    double[] direct = new double[sigmaR.length];
    for (int j = 0; j < energies.length; j++) {
      for (int i = 0; i < direct.length; i++) {
        direct[i] += strengths[j] * kernel.at(energies[j], sigmaR[i], 1.5);
      }
    }
    Transform table = Transform.of(sigmaR, 1.5, direct).withKernel(kernel);
    assertThat(LineTree.of(energies, strengths).rows(table)).containsExactly(direct, within(1e-13));
  }
}
