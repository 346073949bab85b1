package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Table;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;

/** Integrals that are easy to get wrong quietly, on the command line. */
class DoubtfulIntegralsTest {
  private static final String CHAIN =
      "../examples/deuteron-lanczos.dat --from lanczos --threshold 0 ";
  private static final String DIPOLE = "../examples/deuteron-dipole.dat ";

  /** R = x² exp(−x/4)/64 with x = ω − 5. */
  private static final String GAMMA =
      "../examples/lanczos.dat --from lanczos --e0 -28 --norm 2 --threshold 5 ";

  private static final double ALPHA_HBAR_C = 1.43996455;

  @TempDir Path folder;

  /** That response as Lanczos coefficients in some unit, with its ground state at −28 MeV. */
  private Path gamma(double perMeV) throws IOException {
    return Files.write(
        folder.resolve("gamma.dat"),
        IntStream.range(0, 40)
            .mapToObj(
                n -> perMeV * (8 * n - 11) + " " + perMeV * 4 * Math.sqrt((n + 1) * (n + 3.0)))
            .toList());
  }

  /** The same as lines from the ground state, with an elastic line of strength 1 near zero. */
  private Path elastic(double energy) throws IOException {
    Spectrum lines = Table.read(gamma(1)).lanczos().times(2).relativeTo(-28);
    return Files.write(
        folder.resolve("elastic.dat"),
        Stream.concat(Stream.of(Line.of(energy, 1)), lines.lines().stream())
            .map(line -> line.energy() + " " + line.strength())
            .toList());
  }

  /** ∫R/ω, by a rule of its own. */
  private static double inverseMoment() {
    return Grid.gaussLegendre(0, 200, 200).integrate(x -> x * x * Math.exp(-x / 4) / 64 / (x + 5));
  }

  @Test
  void aNearlyConstantWeightIsNotTakenForAConstant() {
    Run run = Run.of("integrate " + CHAIN + "--weight 1+exp(-((w-50)/8)^2)");
    assertThat(run.column(6)[0])
        .isCloseTo(1.247, within(1e-3))
        .isBetween(run.column(4)[0], run.column(5)[0]);
    assertThat(run.column(5)[0] - run.column(4)[0]).isLessThan(0.02);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void aNarrowWindowHasTheValueAndTheBoundsOfTheSameBin() {
    Run window =
        Run.of("integrate " + DIPOLE + "--weight step(w-20.3)*step(20.31-w) --over 2.2246:70");
    Run bin = Run.of("integrate " + DIPOLE + "--over 20.3:20.31");
    assertThat(window.column(2)[0])
        .isCloseTo(bin.column(2)[0], withinPercentage(1e-4))
        .isCloseTo(9.56e-5, within(1e-7));
    assertThat(window.column(5)[0])
        .isCloseTo(bin.column(5)[0], withinPercentage(1))
        .isCloseTo(0.039, within(1e-3));
  }

  @Test
  void boundsOnTheLinesAreNotOfferedAsBoundsOnTheValue() throws IOException {
    Path page = folder.resolve("bins.html");
    Run run = Run.of("integrate " + CHAIN + "--bins 0:160:20 --report ?", page);
    assertThat(run.out()).contains("they bound the column direct, and not the column value");
    assertThat(run.err()).contains("outside the bounds: rows 4, 6, 7, 8").doesNotContain("warning");
    assertThat(Files.readString(page)).contains("lower bound of the direct sum");
  }

  @Test
  void theTailOfThePolarisabilityIsStated() {
    Run run = Run.of("integrate " + DIPOLE + "--observable polarisability");
    assertThat(run.err())
        .contains("tail: row 1 ends at 76", "0.62363 +- 0.0002")
        .doesNotContain("warning");
    assertThat(run.out()).contains("E_0 = 0.0 MeV", "leaves out all beyond it");
  }

  @ParameterizedTest
  @ValueSource(strings = {CHAIN, DIPOLE + "--omega 2.3:200:0.25 "})
  void aStoredResultIntegratesAsTheLiveOne(String input) {
    Path json = folder.resolve("r.json");
    Run live = Run.of("integrate " + input + "--weight w --no-bounds --json ?", json);
    Run stored = Run.of("integrate ? --weight w --no-bounds", json);
    assertThat(stored.column(2)[0]).isCloseTo(live.column(2)[0], withinPercentage(1e-4));
    assertThat(stored.column(3)[0]).isCloseTo(live.column(3)[0], withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"GeV, 1e-3", "keV, 1e3", "eV, 1e6"})
  void anObservableFollowsTheUnit(String unit, double perMeV) throws IOException {
    Run run =
        Run.of(
            "integrate ? --from lanczos --norm 2 --e0 ? --threshold ? --unit ? --observable"
                + " polarisability --no-bounds",
            gamma(perMeV),
            -28 * perMeV,
            5 * perMeV,
            unit);
    assertThat(run.column(2)[0])
        .isCloseTo(2 * ALPHA_HBAR_C * inverseMoment(), withinPercentage(1e-3));
    assertThat(run.out()).contains("in fm^3", "energies are taken in " + unit);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void aGroundStateThatIsTakenTwiceOrNotAtAllIsWarnedOf() throws IOException {
    String call = "integrate ? --from lanczos --observable polarisability --no-bounds ";
    assertThat(Run.of(call + "--e0 -28 --threshold 5 --ground-state -28", gamma(1)).err())
        .contains("warning: --e0 has already moved the ground state");
    Path lines = Files.writeString(folder.resolve("two.dat"), "10 1\n20 1\n");
    assertThat(Run.of(call + "--e0 -2 --threshold 5 --ground-state 2", lines).err())
        .contains("--e0 has already moved the ground state");
    assertThat(Run.of(call + "--e0 -23 --threshold 0", gamma(1)).err())
        .contains("warning", "not below the threshold", "--ground-state");
    Run right = Run.of(call + "--e0 -23 --threshold 0 --ground-state -5", gamma(1));
    assertThat(right.column(2)[0])
        .isCloseTo(ALPHA_HBAR_C * inverseMoment(), withinPercentage(1e-3));
    assertThat(right.err()).doesNotContain("warning");
  }

  @Test
  void growingOscillatingAndSingularWeights() {
    assertThat(Run.of("integrate " + GAMMA + "--weight exp(w/3)").err()).contains("diverges");
    Run run = Run.of("integrate " + GAMMA + "--weight cos(50*w) --weight 1/(w-5)^2 --no-bounds");
    double wave = new Complex(0, 250).exp().divide(new Complex(0.25, -50).pow(3)).getReal() / 32;
    assertThat(run.column(2)[0]).isCloseTo(wave, within(2 * run.column(3)[0]));
    assertThat(run.column(3)[0]).isLessThan(1e-6);
    assertThat(run.column(2)[1]).isCloseTo(1 / 16.0, within(run.column(3)[1]));
    assertThat(run.column(3)[1]).isLessThan(1e-3);
    assertThat(run.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-4e-13, 9e-6, -4e-4})
  void anElasticLineWithinRoundingOfZeroIsAtZero(double energy) throws IOException {
    String input = " ? --from lines --threshold 5";
    Path json = folder.resolve("e.json");
    Run run =
        Run.of(
            "integrate" + input + " --observable polarisability --json ?", elastic(energy), json);
    assertThat(run.column(2)[0])
        .isCloseTo(2 * ALPHA_HBAR_C * inverseMoment(), withinPercentage(1e-3));
    assertThat(run.column(6)[0]).isCloseTo(run.column(2)[0], withinPercentage(1e-3));
    assertThat(ResultJson.read(json).moments().get(2).value())
        .isCloseTo(inverseMoment(), withinPercentage(1e-3));
    assertThat(run.err()).doesNotContain("warning");
    assertThat(Run.of("integrate ? --weight 1/w", json).err()).contains("infinite at the level");
  }

  @Test
  void aLevelThatIsOnlyNearZeroIsWarnedOfAndOneFarFromItIsNot() throws IOException {
    String call = "invert ? --from lines --threshold 5";
    assertThat(Run.of(call, elastic(0.02)).err()).contains("warning: a level lies at 0.02", "--e0");
    assertThat(Run.of(call, elastic(0.5)).err()).isEmpty();
    Run declared =
        Run.of(
            "integrate ? --from lines --threshold 5 --pole 0 --observable polarisability",
            elastic(0.02));
    assertThat(declared.column(6)[0])
        .isCloseTo(2 * ALPHA_HBAR_C * inverseMoment(), withinPercentage(1e-3));
    assertThat(declared.err()).doesNotContain("warning");
  }

  @Test
  void aForgottenGroundStateIsNamed() {
    assertThat(Run.of("invert " + GAMMA.replace("--e0 -28 ", "").strip()).err())
        .contains("97% of the strength lies below the threshold", "--e0")
        .doesNotContainIgnoringCase("enlarge the basis");
  }

  @Test
  void aFileOfAnEarlierReleaseSaysWhatItLacks() {
    String old = "integrate ../lit-io/src/test/resources/result-version-2.json --no-bounds";
    Run run = Run.of(old);
    assertThat(run.column(2)[0]).isCloseTo(16 - 96 * Math.exp(-5), within(2 * run.column(3)[0]));
    assertThat(run.err()).contains("warning: the integral of 1 lacks a part", "from 0 to 20 only");
    assertThat(Run.of(old + " --over 0:20").err()).doesNotContain("lacks a part");
    assertThat(Run.of(old + " --over 0:22").err()).contains("from 0 to 20 only");
  }

  /** The table of that response with a level of strength 0.3, and 0.03% noise. */
  private Path tableWithLevel(double energy) throws IOException {
    double[] sigmaR = new Interval(-12, 70).points(165);
    double[] values =
        Lorentz.ofResponse(w -> Math.pow(w - 5, 2) * Math.exp((5 - w) / 4) / 64, 5, 400, sigmaR, 3)
            .values();
    Random random = new Random(1);
    List<String> rows =
        new ArrayList<>(List.of("# sigma_I = 3, threshold = 5, threshold-exponent = 2"));
    for (int i = 0; i < values.length; i++) {
      double exact = values[i] + 0.3 / (Math.pow(energy - sigmaR[i], 2) + 9);
      rows.add(sigmaR[i] + " " + exact * (1 + 3e-4 * random.nextGaussian()) + " " + 3e-4 * exact);
    }
    return Files.write(folder.resolve("level.dat"), rows);
  }

  @Test
  void theEnergyOfALevelThatWasFoundInATableIsNotTakenForExact() throws IOException {
    Run run = Run.of("integrate ? --weight w*step(3-w) --over -5:40", tableWithLevel(0.5));
    assertThat(0.15).isBetween(run.column(4)[0], run.column(5)[0]);
    assertThat(run.column(2)[0]).isCloseTo(0.15, within(3 * run.column(3)[0]));
    assertThat(run.column(3)[0]).isBetween(1e-4, 1e-2);
    assertThat(run.out()).contains("found in the table").doesNotContain("not stated");
    assertThat(Run.of("invert ?", tableWithLevel(0.03)).err()).contains("near zero", "--pole 0");
  }

  @Test
  void aSlightlyWrongOriginShowsInLevelsThatMove() throws IOException {
    String call = "invert ? --from lanczos --threshold 5 --e0 ";
    assertThat(Run.of(call + "-24", gamma(1)).err()).contains("True levels would not move", "--e0");
    assertThat(Run.of(call + "-28", gamma(1)).err()).isEmpty();
  }

  @Test
  void anElasticLineJustBelowZeroCountsOnceInTheBinFromZero() throws IOException {
    Run run =
        Run.of("integrate ? --from lines --threshold 5 --weight 1 --bins -4:4:4", elastic(-1e-6));
    assertThat(run.column(2)).containsExactly(new double[] {0, 1}, within(1e-6));
    assertThat(run.column(6)).containsExactly(0, 1);
  }

  @Test
  void aStoredResultKeepsItsUnit() throws IOException {
    Path json = folder.resolve("g.json");
    Run.of(
        "invert ? --from lanczos --e0 -0.028 --threshold 0.005 --unit GeV --json ?",
        gamma(1e-3),
        json);
    assertThat(Run.of("integrate ? --observable polarisability --no-bounds", json).column(2)[0])
        .isCloseTo(ALPHA_HBAR_C * inverseMoment(), withinPercentage(1e-3));
  }

  @Test
  void aMovedLevelAnOverflowAndADoubtfulTailAreNamed() throws IOException {
    assertThat(
            Run.of("integrate ? --from lines --threshold 5 --pole 2.05 --weight 1/w", elastic(2))
                .err())
        .contains("moved level", "line at 2 as the declared pole at 2.05");
    assertThat(Run.of("integrate " + GAMMA + "--weight exp(w)/(1+exp(w))").err())
        .contains("overflows at w", "--over");
    assertThat(Run.of("integrate " + DIPOLE + "--method maxent --weight w --no-bounds").err())
        .contains("do not add it")
        .doesNotContain("in all");
  }
}
