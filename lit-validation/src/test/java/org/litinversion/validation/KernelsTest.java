package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Bounds;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.Grid;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.synthetic.Score;

/** Other kernels, and the real part of a Green's function, from the data to the stored result. */
class KernelsTest {
  private static final Lit LIT = Lit.create();
  private static final GammaResponse TRUTH = new GammaResponse(6);

  private static Result invert(String method, Transform data) {
    return LIT.inversion(method).apply(Problem.of(data, 6));
  }

  @Test
  void theKernelsHaveTheirFormulas() {
    assertThat(Kernel.MIRROR.at(5, 2, 4)).isCloseTo(1 / 25.0 - 1 / 65.0, within(1e-17));
    assertThat(Kernel.MIRROR.at(5, 0, 4)).isZero();
    // Two Gaussians fold to one whose variances add.
    Transform folded =
        new Forward(Kernel.GAUSS)
            .ofResponse(w -> Math.exp(-(w - 40) * (w - 40) / 18), 0, 100, new double[] {45}, 4);
    assertThat(folded.value(0)).isCloseTo(0.6 * Math.exp(-0.5), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"mirror, 0, 1e-4", "mirror, 1e-3, 0.01", "gauss, 0, 1e-4", "gauss, 1e-3, 0.01"})
  void theDefaultGivesABandAndBounds(
      String name, double noise, double tolerance, @TempDir Path folder) throws IOException {
    Transform exact = TRUTH.transform(Kernel.named(name), 4);
    Result result = invert("auto", noise == 0 ? exact : GammaResponse.noisy(exact, noise, 1));
    assertThat(TRUTH.errorOf(result)).isLessThan(tolerance);
    assertThat(result.warnings()).isEmpty();
    assertThat(
            Score.of(new Benchmark(name, result.problem(), TRUTH, new Interval(6, 50)), result)
                .coverage())
        .isGreaterThan(0.8);
    Path file = folder.resolve("r.json");
    try (var out = Files.newBufferedWriter(file)) {
      ResultJson.write(Tabulation.of(result, result.trusted().points(201)), out);
    }
    Bounds bounds =
        Steps.integrate(List.of(Weight.of("1", w -> 1).over(6, 55)))
            .apply(ResultJson.read(file).result())
            .get(0)
            .bounds();
    assertThat(TRUTH.below(55)).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper() - bounds.lower()).isLessThan(0.02);
  }

  @Test
  void aMethodThatDoesNotDeclareAKernelRefusesIt() {
    assertThatThrownBy(() -> invert("fridman", TRUTH.transform(Kernel.MIRROR, 4)))
        .hasMessageContaining("fridman cannot invert a transform with the mirror kernel");
  }

  @Test
  void aKernelWithNoWidthWorksAndItsResultOpens(@TempDir Path folder) throws IOException {
    record Laplace(String label) implements Kernel {
      @Override
      public double at(double omega, double sigmaR, double sigmaI) {
        return Math.exp(-omega * sigmaR / 100);
      }
    }
    // The closed form, at the times σ_R/100.
    double[] sigmaR = new Interval(0.5, 70).points(140);
    double[] values =
        Arrays.stream(sigmaR).map(s -> Math.exp(-0.06 * s) * Math.pow(1 + 0.04 * s, -3)).toArray();
    Result result =
        invert(
            "auto",
            GammaResponse.noisy(
                Transform.of(sigmaR, 4, values).withKernel(new Laplace("laplace")), 1e-6, 1));
    assertThat(TRUTH.errorOf(result)).isLessThan(0.05);
    Path file = folder.resolve("r.json");
    try (var out = Files.newBufferedWriter(file)) {
      ResultJson.write(Tabulation.of(result, result.trusted().points(201)), out);
    }
    Result stored = ResultJson.read(file).result();
    assertThat(stored.problem().transform().kernel().label()).isEqualTo("laplace");
    assertThat(
            Steps.integrate(List.of(Weight.of("1", w -> 1))).apply(stored).get(0).bounds().reason())
        .contains("name of its kernel");
  }

  private static Transform green(double constant, long seed) {
    Transform exact = TRUTH.transform(Kernel.LORENTZ, 4);
    Grid grid = Grid.panels(Grid.edges(new Interval(6, 400), 2, 400));
    Random random = new Random(seed);
    DoubleUnaryOperator noisy = value -> value + 3e-5 * random.nextGaussian();
    double[] real =
        Arrays.stream(exact.sigmaR())
            .map(
                s ->
                    constant
                        + grid.integrate(w -> TRUTH.at(w) * (w - s) / ((w - s) * (w - s) + 16)) / 4)
            .map(noisy)
            .toArray();
    return exact.withValues(Arrays.stream(exact.values()).map(noisy).toArray()).withRealPart(real);
  }

  /** By Kramers and Kronig the real part says the same again, so equal noise falls by about √2. */
  @Test
  void theRealPartCountsAsMuchAsTheImaginaryOne() {
    List<Weight> bin = Weight.of("1", w -> 1).foldedWithGaussian(5, 18);
    ToDoubleFunction<Transform> error =
        data ->
            Steps.integrateWithoutBounds(bin)
                .apply(invert("auto", data))
                .get(0)
                .error()
                .orElseThrow();
    assertThat(
            error.applyAsDouble(green(0, 1)) / error.applyAsDouble(green(0, 1).withoutRealPart()))
        .isBetween(0.55, 0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "basis", "maxent", "tikhonov", "wavelet"})
  void aConstantInTheRealPartDoesNoHarm(String method) {
    Result result = invert(method, green(0.003, 2));
    assertThat(TRUTH.errorOf(result)).isLessThan(0.06);
    assertThat(result.warnings())
        .extracting(Warning::code)
        .doesNotContain("misfit", "real-part-unused");
  }
}
