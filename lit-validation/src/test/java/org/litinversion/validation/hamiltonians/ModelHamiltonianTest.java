package org.litinversion.validation.hamiltonians;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Grid;
import org.litinversion.validation.bases.RadialBasis;

/** The models' two independent halves, the basis and the scattering solutions, agree. */
class ModelHamiltonianTest {
  private static final RadialBasis LAGUERRE = new RadialBasis(RadialBasis.Kind.LAGUERRE, 50, 0.3);

  @ParameterizedTest
  @EnumSource(RadialBasis.Kind.class)
  void aFreeWaveHasItsClosedForm(RadialBasis.Kind kind) {
    // The sine transform of r exp(−r²/2) is √(π/2) k exp(−k²/2), so R = k exp(−k²)/2.
    Wave free = new Wave(0, 0, r -> 0, r -> r * Math.exp(-r * r / 2));
    for (double omega : new double[] {0.1, 1, 4}) {
      assertThat(free.response(omega))
          .isCloseTo(Math.sqrt(omega) * Math.exp(-omega) / 2, withinPercentage(1e-3));
    }
    List<Line> lines =
        free.lines(new RadialBasis(kind, 40, kind == RadialBasis.Kind.OSCILLATOR ? 1.3 : 0.25));
    assertThat(lines.stream().mapToDouble(l -> l.strength() * Math.exp(-l.energy())).sum())
        .isCloseTo(Math.sqrt(Math.PI / 8) / 4, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @EnumSource(
      value = ModelHamiltonian.Kind.class,
      names = {"DIPOLE", "BOUND_LEVEL", "CHARGED"})
  void theLinesAreAQuadratureRuleForTheResponse(ModelHamiltonian.Kind kind) {
    ModelHamiltonian model = ModelHamiltonian.of(kind, 7);
    Response weight = omega -> omega * omega * Math.exp(-omega);
    double sum =
        model.spectrum(LAGUERRE).lines().stream()
            .filter(l -> l.energy() > 0)
            .mapToDouble(l -> l.strength() * weight.at(l.energy()))
            .sum();
    assertThat(sum)
        .isCloseTo(
            Grid.gaussLegendre(0, 4.5, 60)
                .integrate(k -> 2 * k * weight.at(k * k) * model.response().at(k * k)),
            withinPercentage(0.01));
  }

  @Test
  void lanczosStepsKeepTheMoments() {
    Spectrum lines = Spectrum.ofLines(new double[] {1, 2, 4, 8}, new double[] {1, 1, 1, 1});
    assertThat(
            ModelHamiltonian.lanczos(lines, 2).lines().stream()
                .mapToDouble(l -> l.strength() * Math.pow(l.energy(), 3))
                .sum())
        .isCloseTo(1 + 8 + 64 + 512, within(1e-9));
    assertThatThrownBy(() -> ModelHamiltonian.lanczos(lines, 4))
        .isInstanceOf(InvalidInputException.class);
  }
}
