package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.pipeline.Lit;

/** With no settings, each method chooses a regularisation that suits precise and rough data. */
class UntunedTest {
  private static final Lit LIT = Lit.create();

  @ParameterizedTest
  @CsvSource({
    "wavelet, 10, 1e-2",
    "fridman, 5, 1e-3",
    "fridman, 20, 5e-2",
    "banach, 5, 1e-3",
    "banach, 20, 5e-2",
    "auto, 5, 1e-4",
    "auto, 20, 1e-4",
    "auto, 40, 1e-2"
  })
  void onTheDoublePeak(String method, int width, double most) {
    assertThat(UntunedErrors.of(method, "double-peak-" + width)).isLessThan(most);
  }

  @ParameterizedTest
  @CsvSource({"wavelet, 0.07", "fridman, 0.07", "banach, 0.07", "basis, 0.07", "auto, 0.025"})
  void onTheRoughDeuteron(String method, double most) {
    assertThat(UntunedErrors.of(method, "deuteron-20fm")).isLessThan(most);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "banach", "fridman", "maxent", "rational", "tikhonov", "wavelet"})
  void manyTruePeaksAreNotTakenForOscillation(String method) {
    double[] centres = {16, 32, 48, 66, 84};
    Response truth =
        x ->
            IntStream.range(0, centres.length)
                .mapToDouble(
                    k -> Math.exp(-Math.pow((x - centres[k]) / (5 + k % 3), 2)) / (1 + k % 2))
                .sum();
    Transform data = Lorentz.ofResponse(truth, 0, 200, new Interval(-8, 130).points(277), 6);
    Benchmark many = new Benchmark("many", Problem.of(data, 0), truth, new Interval(5, 95));
    Result result = many.run(LIT.inversion(method));
    assertThat(many.relativeError(result)).isLessThan(0.01);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "banach", "fridman", "maxent", "rational", "tikhonov", "wavelet"})
  void fiveEvenPeaksAreNotTakenForARipple(String method) {
    Response truth =
        x ->
            IntStream.rangeClosed(1, 5)
                .mapToDouble(k -> Math.exp(-Math.pow((x - 16 * k) / 5, 2)))
                .sum();
    Transform data = Lorentz.ofResponse(truth, 0, 200, new Interval(-8, 120).points(257), 4);
    Benchmark even = new Benchmark("even", Problem.of(data, 0), truth, new Interval(5, 95));
    Result result = even.run(LIT.inversion(method));
    assertThat(even.relativeError(result)).isLessThan(0.01);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "banach", "basis", "fridman", "maxent", "tikhonov", "wavelet"})
  @ResourceLock("heap")
  @Tag("slow")
  void manyNoisyRowsFitInTheTestsHeap(String method) {
    Response truth = x -> x * x * Math.exp(-x / 8);
    Transform exact = Lorentz.ofResponse(truth, 0, 600, new Interval(-10, 110).points(44_100), 10);
    Random random = new Random(3);
    double[] noisy =
        Arrays.stream(exact.values()).map(v -> v * (1 + 1e-3 * random.nextGaussian())).toArray();
    Benchmark dense =
        new Benchmark("dense", Problem.of(exact.withValues(noisy), 0), truth, new Interval(3, 70));
    assertThat(dense.relativeError(dense.run(LIT.inversion(method)))).isLessThan(0.05);
  }
}
