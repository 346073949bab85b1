package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.Progress;
import org.litinversion.api.Transform;
import org.litinversion.io.Table;
import org.litinversion.pipeline.Lit;

class PaperClaimsTest {
  private static final Reproduction ALL = Reproduction.run(Lit.create(), Progress.none());

  @ParameterizedTest
  @CsvSource({
    "fridman-double-peak-5, REPRODUCED",
    "wavelet-deuteron, REPRODUCED",
    "banach-deuteron, QUALITATIVELY_REPRODUCED",
    "fridman-deuteron, QUALITATIVELY_REPRODUCED",
    "new-methods-at-low-energy, QUALITATIVELY_REPRODUCED",
    "banach-beats-fridman, DIFFERS",
    "wavelet-sets-oscillate, QUALITATIVELY_REPRODUCED",
    "wavelet-passes-over, DIFFERS"
  })
  void theVerdictIsTheOneInTheManual(String name, Verdict verdict) {
    assertThat(ALL.claims().stream().filter(c -> c.name().equals(name)).map(ALL::verdict))
        .containsExactly(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0.03, REPRODUCED", "0.033, QUALITATIVELY_REPRODUCED", "0.07, DIFFERS"})
  void theVerdictFollowsThePapersNumberAndNotOurBound(double figure, Verdict verdict) {
    assertThat(Finding.ofError(Claim.atMost("n", "s", "3%", figure, 1), 0.03).verdict())
        .isEqualTo(verdict);
  }

  static Stream<Named<Claim>> claims() {
    return ALL.claims().stream().map(claim -> Named.of(claim.name(), claim));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("claims")
  void holds(Claim claim) {
    assertThat(claim.figure())
        .as(claim.statement())
        .isBetween(claim.bound().from(), claim.bound().to());
  }

  @Test
  void theDoublePeakTransformAgreesWithAnIndependentTable() {
    Transform table =
        Table.read(Path.of("src/test/resources/reference/double-peak-10.dat")).transform(10);
    Transform ours = PaperBenchmarks.doublePeak(10).problem().transform();
    assertThat(ours.sigmaR()).containsExactly(table.sigmaR(), within(1e-12));
    for (int i = 0; i < table.size(); i++) {
      assertThat(ours.value(i) / table.value(i)).isCloseTo(1, within(1e-13));
    }
  }
}
