package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Table;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.deuteron.Deuteron;

/** Integrals of results against closed forms. */
class IntegralsTest {
  private static final Inversion AUTO = Lit.create().inversion("auto");
  private static final GammaResponse TRUTH = new GammaResponse(5);
  private static final Result NOISY =
      AUTO.apply(
          Problem.of(GammaResponse.noisy(TRUTH.transform(Kernel.LORENTZ, 4), 1e-3, 1), 5)
              .withThresholdExponent(2));
  private static final Weight ONE = Weight.of("1", w -> 1);

  /** The deuteron's binding energy in MeV, ħ²/M in MeV fm², and α. */
  private static final double BINDING = 2.2246;

  private static final double HBAR2_OVER_M = 41.47;
  private static final double ALPHA = 1 / 137.036;

  private static Integral integral(Result result, Weight weight) {
    return Steps.integrate(List.of(weight)).apply(result).get(0);
  }

  private static void assertAgrees(Integral found, double truth, double share) {
    assertThat(found.value()).isCloseTo(truth, within(4 * found.error().orElseThrow()));
    assertThat(found.error().orElseThrow()).isLessThan(share * truth);
    assertThat(truth).isBetween(found.bounds().lower(), found.bounds().upper());
  }

  @Test
  void binsAddUpToTheirRunningSumAndSoDoesTheirCovariance() {
    double[] edges = {5, 13, 21, 29, 45};
    Integrals bins = Steps.integrate(ONE.bins(edges)).apply(NOISY);
    for (int k = 0; k < 4; k++) {
      assertAgrees(bins.get(k), TRUTH.below(edges[k + 1]) - TRUTH.below(edges[k]), 0.01);
    }
    Integral whole = Steps.integrateWithoutBounds(ONE.runningSums(edges)).apply(NOISY).get(3);
    assertThat(bins.all().stream().mapToDouble(Integral::value).sum())
        .isCloseTo(whole.value(), within(1e-9));
    assertThat(
            Math.sqrt(
                Arrays.stream(bins.covariance().orElseThrow())
                    .flatMapToDouble(Arrays::stream)
                    .sum()))
        .isCloseTo(whole.error().orElseThrow(), withinPercentage(0.1));
    assertThat(bins.warnings()).isEmpty();
  }

  @Test
  void aLineOnAnEdgeCountsOnceAndFoldsAsItsProfile() {
    Result lines =
        AUTO.apply(
            Sampling.of(Spectrum.ofLines(new double[] {10, 20}, new double[] {1, 2}))
                .withThreshold(0)
                .problem());
    assertThat(Steps.integrate(ONE.bins(0, 10, 20)).apply(lines).all())
        .extracting(Integral::value)
        .containsExactly(0.0, 3.0);
    assertThat(integral(lines, ONE.foldedWithGaussian(2, 10).get(0)).value())
        .isCloseTo((1 + 2 * Math.exp(-12.5)) / (2 * Math.sqrt(2 * Math.PI)), within(1e-14));
    assertThat(integral(lines, ONE.foldedWithLorentzian(2, 10).get(0)).value())
        .isCloseTo((1 / 4.0 + 2 / 104.0) * 2 / Math.PI, within(1e-14));
  }

  @Test
  void aFoldingFarNarrowerThanTheMeshGivesTheResponse() {
    assertThat(integral(NOISY, ONE.foldedWithGaussian(1e-4, 17.3).get(0)).value())
        .isCloseTo(NOISY.response().at(17.3), withinPercentage(1e-4));
  }

  @Test
  void forASpectrumASmoothWeightGivesTheDirectSum() {
    Result result = AUTO.apply(Sampling.of(TRUTH.lanczos(40)).withThreshold(5).problem());
    Integral found = integral(result, Weight.of("decay", w -> Math.exp((5 - w) / 20)));
    assertThat(found.direct().orElseThrow()).isCloseTo(Math.pow(1.2, -3), within(1e-12));
    assertThat(found.value()).isCloseTo(found.direct().orElseThrow(), within(1e-6));
  }

  /** Bethe and Peierls give σ = (8π/3) α (ħ²/M) √B (ω − B)^(3/2)/ω³, and α_D = α M/(32 γ⁴). */
  @Test
  void theZeroRangeDeuteronHasItsCrossSectionAndPolarisability() {
    Response dipole =
        w ->
            2
                / (3 * Math.PI)
                * HBAR2_OVER_M
                * Math.sqrt(BINDING)
                * Math.pow(w - BINDING, 1.5)
                / Math.pow(w, 4);
    Transform data =
        Lorentz.ofResponse(
            dipole, BINDING, Double.POSITIVE_INFINITY, new Interval(-8, 200).points(209), 5);
    Result result =
        AUTO.apply(
            Problem.of(GammaResponse.noisy(data, 1e-4, 2), BINDING).withThresholdExponent(1.5));
    Integral polarisability = integral(result, Weight.polarisability(0));
    assertThat(polarisability.unit()).isEqualTo("fm^3");
    assertThat(polarisability.value())
        .isCloseTo(
            ALPHA * 197.327 * HBAR2_OVER_M / (32 * BINDING * BINDING), withinPercentage(0.1));
    Integral peak =
        integral(
            result, Weight.crossSection(0).over(2 * BINDING - 0.05, 2 * BINDING + 0.05).mean());
    assertThat(peak.unit()).isEqualTo("mb");
    assertThat(peak.value())
        .isCloseTo(10 * Math.PI / 3 * ALPHA * HBAR2_OVER_M / BINDING, withinPercentage(1));
  }

  /** Friar and Payne find 0.6328 fm³ with later forces than Reid's. */
  @Test
  void theReidDeuteronsPolarisabilityIsThatOfItsScatteringStates() {
    Grid grid = Grid.panels(Grid.edges(new Interval(0, 70), 10, 70));
    double[] response = Deuteron.at(1e-5).multipoles(order -> order == 1).response(grid.nodes());
    double direct =
        IntStream.range(0, response.length)
            .mapToDouble(
                q ->
                    grid.weight(q)
                        * 2
                        * ALPHA
                        * 197.327
                        * 1e5
                        * response[q]
                        / (grid.node(q) + BINDING))
            .sum();
    Transform data = Table.read(Path.of("../examples/deuteron-dipole.dat")).transform(4);
    Integral found =
        integral(
            AUTO.apply(Problem.of(data, BINDING).withThresholdExponent(1.5)),
            Weight.polarisability(0).over(BINDING, BINDING + 70));
    assertAgrees(found, direct, 1e-3);
    assertThat(found.value()).isCloseTo(0.6328, withinPercentage(2));
  }

  @Test
  void aWeightThatIsNotFiniteIsRefusedWithThePlace() {
    assertThatThrownBy(() -> integral(NOISY, Weight.of("f", w -> 1 / (w - 20.1))))
        .hasMessageContaining("w = 20.1");
    assertThatThrownBy(() -> integral(NOISY, Weight.of("f", w -> Math.sqrt(w - 9))))
        .hasMessageContaining("not defined at w = 5");
    assertThatThrownBy(() -> integral(NOISY, Weight.of("f", w -> Math.pow(w - 5, -3))))
        .hasMessageContaining("diverges at the threshold");
    // Where R vanishes faster, a pole does no harm: ∫R/x² is 1/32.
    assertThat(integral(NOISY, Weight.of("f", w -> Math.pow(w - 5, -2))).value())
        .isCloseTo(1 / 32.0, withinPercentage(3));
  }

  @Test
  void doubtfulIntegralsAreWarnedOf() {
    assertThat(Steps.integrate(List.of(ONE.over(60, 200))).apply(NOISY).warnings())
        .extracting(Warning::code)
        .containsExactly("integral-outside-trusted");
    Result rough = Lit.create().inversion("tikhonov").with("lambda", 1.0).apply(NOISY.problem());
    assertThat(Steps.integrate(List.of(ONE)).apply(rough).warnings())
        .extracting(Warning::code)
        .containsExactly("outside-bounds");
    Result late = AUTO.apply(Problem.of(NOISY.problem().transform(), 10));
    assertThat(Steps.integrate(List.of(ONE)).apply(late).warnings())
        .extracting(Warning::code)
        .contains("no-positive-fit");
  }

  @Test
  void aStoredResultAndItsIntegralsComeBack(@TempDir Path folder) throws IOException {
    List<Weight> weights =
        List.of(Weight.of("1/w", w -> 1 / w), ONE.foldedWithGaussian(2, 15).get(0));
    Integrals fresh = Steps.integrate(weights).apply(NOISY);
    Path file = folder.resolve("i.json");
    try (var out = Files.newBufferedWriter(file)) {
      ResultJson.writeIntegrals(fresh, Tabulation.of(NOISY, NOISY.trusted().points(61)), out);
    }
    assertThat(ResultJson.readIntegrals(file).all()).isEqualTo(fresh.all());
    assertThat(ResultJson.readIntegrals(file).covariance().orElseThrow())
        .isDeepEqualTo(fresh.covariance().orElseThrow());
    Integrals again = Steps.integrate(weights).apply(ResultJson.read(file).result());
    for (int k = 0; k < weights.size(); k++) {
      // So coarse a table is off by more than the draws scatter, and the error must say so.
      assertThat(again.get(k).value())
          .isCloseTo(fresh.get(k).value(), within(again.get(k).error().orElseThrow()));
    }
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    Step<Result, Integrals> step = Steps.integrate(ONE.bins(5, 10, 15, 20));
    List<Double> shares = Collections.synchronizedList(new ArrayList<>());
    step.apply(NOISY, Progress.of(shares::add, () -> false));
    assertThat(shares).hasSizeGreaterThan(3).endsWith(1.0);
    AtomicInteger asked = new AtomicInteger();
    assertThatThrownBy(
            () -> step.apply(NOISY, Progress.of(share -> {}, () -> asked.incrementAndGet() > 200)))
        .isInstanceOf(CancellationException.class);
  }
}
