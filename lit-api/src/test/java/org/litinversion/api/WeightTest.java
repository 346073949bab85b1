package org.litinversion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightTest {
  /** A line of 1 fm² at 10 MeV gives 2αħc/10 MeV, and 4π²α times 10 MeV fm². */
  @ParameterizedTest
  @CsvSource({"eV, 1e6", "keV, 1e3", "MeV, 1", "GeV, 1e-3"})
  void anObservableIsTheSameInAnyUnit(String unit, double perMeV) {
    assertThat(Weight.polarisability(-2 * perMeV, unit).at(8 * perMeV))
        .isCloseTo(2 * 1.43996455 / 10, within(1e-8));
    Weight bin = Weight.crossSection(-2 * perMeV, unit).over(7 * perMeV, 9 * perMeV);
    assertThat(bin.unit()).isEqualTo(unit + " mb");
    assertThat(bin.mean().unit()).isEqualTo("mb");
    assertThat(bin.mean().at(8 * perMeV)).isCloseTo(2.880879 * 10 / 2, within(1e-5));
    assertThat(Weight.polarisability(0, unit).over(1, 2).mean().unit()).isEqualTo("fm^3/" + unit);
  }

  @Test
  void anUnknownUnitIsRefused() {
    assertThatThrownBy(() -> Weight.crossSection(0, "meV")).hasMessageContaining("not in 'meV'");
    assertThatThrownBy(() -> Weight.polarisability(0, "fm^-1")).hasMessageContaining("keV");
  }

  @Test
  void breakPointsOutliveEveryChangeOfRange() {
    assertThat(Weight.of("f", w -> w).withBreakPoints(3, 1).bins(0, 2, 4).get(0).mean().landmarks())
        .containsExactlyInAnyOrder(0, 1, 2, 3);
  }
}
