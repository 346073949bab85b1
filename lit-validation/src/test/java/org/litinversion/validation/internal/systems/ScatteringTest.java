package org.litinversion.validation.internal.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Response;

class ScatteringTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 4})
  void rotatedChannelsKeepTheirClosedForms(double omega) {
    // Two s waves, one free and one in −2 sech² r, mixed by a rotation with cos = 0.6 and sin =
    // 0.8.
    Response free = r -> r * Math.exp(-r * r / 2);
    Response held = r -> Math.tanh(r) / Math.cosh(r);
    Coupled system =
        new Coupled(
            List.of(
                new Channel(0, 0, r -> 0.6 * free.at(r) - 0.8 * held.at(r)),
                new Channel(0, 0, r -> 0.8 * free.at(r) + 0.6 * held.at(r))),
            r -> {
              double well = -2 / Math.pow(Math.cosh(r), 2);
              return new double[][] {{0.64 * well, -0.48 * well}, {-0.48 * well, 0.36 * well}};
            },
            20);
    double k = Math.sqrt(omega);
    // The well's waves are (k sin kr + tanh r cos kr)/√(k² + 1), with this overlap.
    double overlap = Math.PI / 4 * Math.sqrt(omega + 1) / Math.cosh(Math.PI * k / 2);
    assertThat(new Scattering(system).at(omega))
        .isCloseTo(
            k * Math.exp(-omega) / 2 + overlap * overlap / (Math.PI * k), withinPercentage(1e-4));
  }
}
