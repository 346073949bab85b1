package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Setting;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;

/** Every method weighs the data by one model of their errors, whatever the file claims. */
class DataErrorsTest {
  private static final Lit LIT = Lit.create();
  private static final double[] SIGMA_R = new Interval(-10, 55).points(66);
  private static final double[] OMEGA = new Interval(0, 40).points(81);
  private static final Response TRUTH = x -> x * x * Math.exp(-x / 4) / 128;
  private static final Transform EXACT = Lorentz.ofResponse(TRUTH, 0, 400, SIGMA_R, 4);
  private static final double[] ERRORS = Vectors.scaled(5e-3, EXACT.values());

  private static Transform noisy(Transform data, double[] errors) {
    Random random = new Random(4);
    return data.withValues(
        IntStream.range(0, errors.length)
            .mapToDouble(i -> data.value(i) + errors[i] * random.nextGaussian())
            .toArray());
  }

  private static Result invert(String method, Transform data) {
    return LIT.inversion(method).apply(Problem.of(data, 0));
  }

  private static double distance(Result result, Response other) {
    return Vectors.relativeDistance(result.response().at(OMEGA), other.at(OMEGA));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "maxent", "tikhonov"})
  void oneTinyErrorDoesNotRuleTheFit(String method) {
    double[] slipped = ERRORS.clone();
    slipped[20] = 1e-19;
    Result result = invert(method, noisy(EXACT, ERRORS).withErrors(slipped));
    assertThat(distance(result, TRUTH))
        .isLessThan(1.2 * distance(invert(method, noisy(EXACT, ERRORS).withErrors(ERRORS)), TRUTH));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.solution().settings()).extracting(Setting::name).contains("errors-raised");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "maxent", "tikhonov"})
  void variancesDoAsWellAsNoErrorsAndAreReported(String method) {
    Transform data = noisy(EXACT, ERRORS);
    Result result =
        invert(method, data.withErrors(Arrays.stream(ERRORS).map(e -> e * e).toArray()));
    assertThat(distance(result, invert(method, data).response())).isLessThan(1e-9);
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("errors-understated");
  }

  @Test
  void statedErrorsHoldWhereASignedTransformCrossesZero() {
    Response signed = x -> TRUTH.at(x) * (15 - x) / 10;
    double[] errors = new double[SIGMA_R.length];
    Arrays.fill(errors, 2e-5);
    Transform data =
        noisy(Lorentz.ofResponse(signed, 0, 400, SIGMA_R, 4), errors).withErrors(errors);
    assertThat(ErrorModel.of(data).errors()).containsExactly(errors, within(4e-6));
    Result result = LIT.inversion("fridman").apply(Problem.of(data, 0).asSigned());
    assertThat(result.solution().inputError().orElseThrow().kind())
        .isEqualTo(InputError.Kind.STATED);
    assertThat(
            distance(result, signed) < 0.05
                || result.warnings().stream().anyMatch(w -> w.code().equals("misfit")))
        .isTrue();
  }

  @Test
  void sparseRowsThatAreDeclaredExactAreFittedAsSuch() {
    Transform sparse = EXACT.select(i -> i % 4 == 0);
    Result result = invert("auto", sparse.asExact());
    assertThat(result.solution().inputError().orElseThrow().size()).isLessThan(1e-11);
    assertThat(distance(result, TRUTH)).isLessThan(1e-3);
  }
}
