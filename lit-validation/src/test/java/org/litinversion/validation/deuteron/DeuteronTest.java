package org.litinversion.validation.deuteron;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

class DeuteronTest {
  private static final Deuteron PAPER = Deuteron.at(5);
  private static final double[] ENERGIES = {-10, 0, 3, 25, 52, 120};

  /** The independent tables end at λ = 16; higher multipoles add up to 0.2% at the peak. */
  private static final Deuteron TABULATED = PAPER.multipoles(lambda -> lambda <= 16);

  @Test
  void groundStateIsReids() {
    assertThat(PAPER.bindingEnergy()).isCloseTo(2.2246, within(5e-5));
    assertThat(PAPER.dStateProbability()).isCloseTo(0.0647, within(5e-5));
  }

  @Test
  void elasticStrengthMatchesTheIndependentValue() {
    assertThat(PAPER.elasticStrength()).isCloseTo(0.04686, within(5e-6));
  }

  @Test
  void convergedTransformMatchesTheIndependentTable() throws IOException {
    double[][] table = table("deuteron-converged.dat");
    assertThat(deviation(TABULATED.transform(table[0], 10).values(), table[1])).isLessThan(1e-4);
  }

  @Test
  void transformCutOffAt20FmMatchesTheIndependentTable() throws IOException {
    double[][] table = table("deuteron-20fm.dat");
    assertThat(deviation(TABULATED.withCutoff(20).transform(table[0], 10).values(), table[1]))
        .isLessThan(1e-4);
  }

  @Test
  void responseMatchesTheIndependentTable() throws IOException {
    double[][] table = table("deuteron-response.dat");
    assertThat(deviation(TABULATED.response(table[0]), table[1])).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 5})
  void strengthAddsUpToOne(double qSquared) {
    assertThat(spectrum(Deuteron.at(qSquared)).stream().mapToDouble(Line::strength).sum())
        .isCloseTo(1, within(3e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 100})
  void wideTransformHoldsTheWholeStrengthAtTheLimitsOfQ(double qSquared) {
    double width = 10_000;
    double recoil = 41.47 * qSquared / 4;
    double value = Deuteron.at(qSquared).transform(new double[] {recoil}, width).value(0);
    assertThat(value * width * width).isCloseTo(1, within(3e-3));
  }

  @Test
  void transformOfTheResponseIsTheSolvedTransform() {
    List<Line> spectrum = spectrum(PAPER);
    for (double width : new double[] {10, 20}) {
      double[] integrated = Lorentz.ofLines(spectrum, ENERGIES, width).values();
      assertThat(deviation(PAPER.transform(ENERGIES, width).values(), integrated)).isLessThan(3e-5);
    }
  }

  @Test
  void distantCutoffGivesTheConvergedTransform() {
    assertThat(
            deviation(
                PAPER.withCutoff(150).transform(ENERGIES, 10).values(),
                PAPER.transform(ENERGIES, 10).values()))
        .isLessThan(1e-5);
  }

  @Test
  void cutoffLeavesTheResponseAlone() {
    assertThat(PAPER.withCutoff(10).response(ENERGIES)).isEqualTo(PAPER.response(ENERGIES));
  }

  @Test
  void multipolesAddUpToTheTotal() {
    double[] transform = new double[ENERGIES.length];
    double[] omega = {1, 30, 90};
    double[] response = new double[omega.length];
    List<Deuteron> parts =
        List.of(
            PAPER.multipoles(lambda -> lambda == 0),
            PAPER.multipoles(lambda -> lambda == 2),
            PAPER.multipoles(lambda -> lambda != 0).multipoles(lambda -> lambda != 2));
    for (Deuteron part : parts) {
      Vectors.addScaled(transform, 1, part.transform(ENERGIES, 10).values());
      Vectors.addScaled(response, 1, part.response(omega));
    }
    assertThat(deviation(transform, PAPER.transform(ENERGIES, 10).values())).isLessThan(1e-10);
    assertThat(deviation(response, PAPER.response(omega))).isLessThan(1e-10);
    assertThat(parts.get(0).elasticStrength() + parts.get(1).elasticStrength())
        .isCloseTo(PAPER.elasticStrength(), within(1e-12));
    assertThat(parts.get(2).elasticStrength()).isZero();
  }

  @Test
  void responseRisesFromTheThresholdAsASquareRoot() {
    double[] response = PAPER.response(new double[] {-2.2246, 0, 1e-6, 4e-6});
    assertThat(response).startsWith(0, 0);
    assertThat(response[3] / response[2]).isCloseTo(2, within(1e-3));
  }

  @Test
  void badParametersAreRefused() {
    refused(() -> Deuteron.at(0), "q^2");
    refused(() -> Deuteron.at(Double.NaN), "q^2");
    refused(() -> PAPER.withCutoff(-20), "cut-off");
    refused(() -> PAPER.multipoles(lambda -> lambda < 0), "multipoles");
    refused(() -> PAPER.transform(ENERGIES, 0), "sigma_I");
    refused(() -> PAPER.transform(new double[] {2, 1}, 10), "sigma_R");
    refused(() -> PAPER.response(new double[] {1e9}), "omega");
  }

  private static void refused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
  }

  /** The elastic line, and the continuum as the lines of a quadrature rule in √ω. */
  private static List<Line> spectrum(Deuteron deuteron) {
    Grid root = Grid.panels(0, 2, 4, 6, 8, 10, 12, 20, 60);
    double[] omega = Arrays.stream(root.nodes()).map(x -> x * x).toArray();
    double[] response = deuteron.response(omega);
    return IntStream.rangeClosed(0, omega.length)
        .mapToObj(
            i ->
                i == omega.length
                    ? Line.of(-deuteron.bindingEnergy(), deuteron.elasticStrength())
                    : Line.of(omega[i], 2 * root.node(i) * root.weight(i) * response[i]))
        .toList();
  }

  private static double deviation(double[] actual, double[] expected) {
    return IntStream.range(0, expected.length)
        .mapToDouble(i -> Math.abs(actual[i] / expected[i] - 1))
        .max()
        .orElseThrow();
  }

  private static double[][] table(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(DeuteronTest.class.getResourceAsStream("/reference/" + name))) {
      List<String[]> rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split(" ", -1))
              .toList();
      return IntStream.range(0, 2)
          .mapToObj(k -> rows.stream().mapToDouble(row -> Double.parseDouble(row[k])).toArray())
          .toArray(double[][]::new);
    }
  }
}
