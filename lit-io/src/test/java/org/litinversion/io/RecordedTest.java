package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.litinversion.io.Texts.table;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;

/** Which comments are settings, and which are somebody's text. */
class RecordedTest {
  private record Labelled(String label) implements Kernel {
    @Override
    public double at(double omega, double sigmaR, double sigmaI) {
      return 0;
    }
  }

  @Test
  void aSettingCountsAfterAnyNumberOfCommentsOrTitles() {
    for (String log : List.of("# log line~", "a log line~")) {
      Table table = table(log.repeat(3000) + "# norm = 2~1 2~# sigma_I = 4");
      assertThat(table.recorded().norm()).hasValue(2);
      assertThat(table.sigmaI()).hasValue(4);
      assertThat(table.comments()).hasSize(200);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# version: lit 1.0.0~# input: run, threshold = 9.dat",
        "# version: lit 1.1.0~# command: lit transform 'a; threshold = 9 ; sigma_I = 3 ; kernel ="
            + " gauss'",
        "# version: lit 1.2.0~# warning: in x, pole = 3, threshold = 9 the energies start again",
        "# version: lit 1.2.0~# mine  0.01  order = 2, threshold = 9",
        "# label: a, threshold = 9~# method: auto~# misfit: 0.1 of L~# trusted: 0 to 5",
        "# file: run, threshold = 9"
      })
  void aNameOrACommandIsNoSetting(String header) {
    Table table = table(header + "~# q = 300, e0 = -2~# norm: 3~# sigma_I = 4~1 2");
    assertThat(table.recorded().threshold()).isEmpty();
    assertThat(table.recorded().poles()).isEmpty();
    assertThat(table.recorded().kernel()).isEmpty();
    assertThat(table.recorded().e0()).hasValue(-2);
    assertThat(table.recorded().norm()).hasValue(3);
    assertThat(table.sigmaI()).hasValue(4);
  }

  @ParameterizedTest
  @CsvSource({
    "kernel = gauss-legendre quadrature, lorentz",
    "kernel = Gauss-Hermite, lorentz",
    "kernel = Gaussian quadrature (64 points), lorentz",
    "kernel = gauss rule with 20 nodes, lorentz",
    "kernel: Linux 6.1, lorentz",
    "kernel = Lorentzian, lorentz",
    "kernel = Gaussian (FWHM 2), gauss",
    "kernel = gauss smearing, gauss",
    "kernel: mirror, mirror",
    "kernel = mirror as in RPA, mirror",
    "kernel = gauss2, gauss2"
  })
  void onlyItsOwnNameSelectsAKernel(String comment, String label) {
    assertThat(table("# " + comment + "~1 2").transform(1).kernel().label()).isEqualTo(label);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sech", "gaussian", "mirror image of mine", "a, threshold = 9", "legendre"})
  void theLabelOfAKernelComesBackAsText(String label) throws IOException {
    StringBuilder text = new StringBuilder();
    Transform data = Transform.of(new double[] {1}, 2, new double[] {3});
    TableWriter.write(data.withKernel(new Labelled(label)), List.of(), text);
    Recorded recorded = table(text.toString()).recorded();
    assertThat(recorded.kernel().orElseThrow().label()).isEqualTo(label);
    assertThat(recorded.threshold()).isEmpty();
  }

  @Test
  void twoKernelsAreRefused() {
    assertThatThrownBy(() -> table("# kernel = gauss~# kernel = mirror~1 2").transform(1))
        .hasMessageContaining("several kernels");
  }
}
