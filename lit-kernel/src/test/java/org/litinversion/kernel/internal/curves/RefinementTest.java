package org.litinversion.kernel.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;

class RefinementTest {
  private static double integral(Response function) {
    double[] edges = Refinement.edges(function, new double[] {0, 1});
    return IntStream.range(1, edges.length)
        .mapToDouble(k -> Legendre.PANEL.integrate(function, edges[k - 1], edges[k]))
        .sum();
  }

  @Test
  void rootsKinksAndNarrowPeaksAreIntegratedToRounding() {
    assertThat(integral(Math::sqrt)).isCloseTo(2.0 / 3, within(1e-15));
    assertThat(integral(x -> Math.abs(x - 0.3))).isCloseTo(0.29, within(1e-15));
    assertThat(integral(x -> 1e-3 / (Math.pow(x - 0.3, 2) + 1e-6)))
        .isCloseTo(Math.atan(300) + Math.atan(700), within(1e-14));
  }

  @Test
  void aSmoothFunctionKeepsItsPanels() {
    assertThat(Refinement.edges(Math::exp, new double[] {0, 1, 3}, 1e-12)).containsExactly(0, 1, 3);
  }
}
