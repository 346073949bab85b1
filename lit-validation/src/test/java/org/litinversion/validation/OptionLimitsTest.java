package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.basis.BasisFamily;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;

/** Every option of every method works at both ends of its documented range, and not beyond. */
class OptionLimitsTest {
  private static final Lit LIT = Lit.create();
  private static final Pattern RANGE =
      Pattern.compile("(an integer|a number) from (\\S+) to (\\S+)");
  private static final Response TRUTH = x -> x * x * Math.exp(-x / 4);
  private static final Problem PROBLEM =
      Problem.of(Lorentz.ofResponse(TRUTH, 0, 400, new Interval(-10, 70).points(161), 4), 0);

  /** The ends of the domains that are given in words. */
  private static final Map<String, List<Object>> OTHER_LIMITS =
      Map.of(
          "set", List.of("1", "511,511,511"),
          "omega-max", List.of(1e-3, 70),
          "window", List.of(3.5, 70),
          "split-at", List.of(1e-3, 69.999),
          "levels", List.of("0:0.04", "70:1e6"),
          "tolerance", List.of(Double.MIN_VALUE, Double.MAX_VALUE),
          "alpha", List.of(1.001e-4 / 70, 0.999e4 / 70),
          "alpha2", List.of(1e-9, 1e9),
          "gamow-energy", List.of(1e-9, 1e9),
          // The largest eigenvalue is under h π/σ_I, with the step h = 70/200 of the mesh.
          "lambda", List.of(1e-300, 2 / (0.35 * Math.PI / 4)));

  private static List<Object> limits(Option<?> option) {
    Matcher range = RANGE.matcher(option.domain());
    if (range.matches()) {
      return List.of(range.group(2), range.group(3));
    }
    if (option.domain().startsWith("one of ")) {
      return List.of((Object[]) option.domain().substring("one of ".length()).split(", ", -1));
    }
    if (option.type() == Response.class) {
      return List.<Object>of((Response) x -> 1e-3, (Response) x -> 1e3);
    }
    if (option.type() == BasisFamily.class) {
      return List.<Object>of((BasisFamily) (n, a1, a2) -> x -> Math.exp(-a2 * x / n));
    }
    return Objects.requireNonNull(OTHER_LIMITS.get(option.name()), option.name());
  }

  /** Of the same response. The default's one option is for such data. */
  private static Problem correlator() {
    double[] tau = new Interval(0, 0.5).points(41);
    double[] values = Arrays.stream(tau).map(t -> 2 / Math.pow(t + 0.25, 3)).toArray();
    return Problem.of(
        ImaginaryTime.laplace(tau, values).withErrors(Vectors.scaled(1e-5, values)), 0);
  }

  static Stream<Arguments> cases() {
    return LIT.methods().stream()
        .flatMap(
            method ->
                method.options().stream()
                    .flatMap(
                        option ->
                            limits(option).stream()
                                .map(value -> Arguments.of(method.name(), option.name(), value))));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0} {1}={2}")
  @MethodSource("cases")
  void givesAResultThatIsGoodOrWarns(String method, String option, Object value) {
    Inversion inversion = LIT.inversion(method).with(option, value);
    if (option.equals("inner-points") || option.equals("split-at")) {
      inversion = inversion.with("grid", "split");
    }
    Result result = inversion.apply(method.equals("auto") ? correlator() : PROBLEM);
    double[] omega = result.trusted().points(101);
    double error = Vectors.relativeDistance(result.response().at(omega), TRUTH.at(omega));
    assertThat(error).isFinite();
    if (result.warnings().isEmpty()) {
      assertThat(error).as("the error of a result without warnings").isLessThan(0.1);
    }
  }

  @Test
  void refusesWhatLiesJustOutside() {
    for (InversionMethod method : LIT.methods()) {
      for (Option<?> option : method.options()) {
        Matcher range = RANGE.matcher(option.domain());
        if (range.matches()) {
          double least = Double.parseDouble(range.group(2));
          double most = Double.parseDouble(range.group(3));
          boolean whole = option.type() == Integer.class;
          for (double value :
              List.of(
                  whole ? least - 1 : Math.nextDown(least), whole ? most + 1 : Math.nextUp(most))) {
            assertThatThrownBy(() -> LIT.inversion(method).with(option.name(), value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(option.domain());
          }
        }
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"fridman, 600", "fridman, 1500", "banach, 1000", "banach, 1500"})
  void aFineMeshInvertsTheDeuteron(String method, int points) {
    Benchmark deuteron = PaperBenchmarks.convergedDeuteron();
    assertThat(
            deuteron.largestRelativeError(
                deuteron.run(LIT.inversion(method).with("points", points))))
        .isLessThan(0.01);
  }
}
