package org.litinversion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static final double[] TEN = new Interval(0, 9).points(10);
  private static final Transform DATA = Transform.of(TEN, 1, new Interval(1, 2).points(10));

  private static void refused(Runnable call, String cause) {
    assertThatThrownBy(call::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aTransformIsValidOnceItExists() {
    refused(() -> Transform.of(TEN, 0, TEN), "positive");
    refused(() -> Transform.of(new double[] {1, 1}, 1, new double[2]), "ascend");
    refused(() -> Transform.of(new double[] {1}, 1, new double[] {Double.NaN}), "finite");
    refused(() -> DATA.withErrors(TEN), "positive");
    refused(() -> Transform.join(List.of(DATA, DATA)), "different sigma_I");
    refused(
        () -> DATA.select(i -> i < 2).withCovariance(new double[][] {{1, 0.5}, {0, 1}}),
        "symmetric");
  }

  @Test
  void arraysAreCopiedBothWays() {
    double[] values = {1, 2};
    Transform data = Transform.of(values, 1, values);
    values[0] = 7;
    data.values()[1] = 7;
    assertThat(data.values()).containsExactly(1, 2);
  }

  @Test
  void joinedWidthsComeApartAgain() {
    Transform joined = Transform.join(List.of(Transform.of(TEN, 3, TEN), DATA));
    assertThat(joined.byWidth()).extracting(part -> part.sigmaI()).containsExactly(1.0, 3.0);
    assertThat(joined.byWidth().get(1).values()).containsExactly(TEN);
  }

  @Test
  void scalingSquaresInTheCovariance() {
    Transform data =
        DATA.select(i -> i < 2).withCovariance(new double[][] {{4, 1}, {1, 9}}).times(10);
    assertThat(data.covariance().orElseThrow()[0]).containsExactly(400, 100);
    assertThat(data.errors().orElseThrow()).containsExactly(20, 30);
  }

  @Test
  void aProblemNeedsDataAboveItsThreshold() {
    refused(() -> Problem.of(DATA, 9), "beyond the data");
    refused(() -> Problem.of(DATA, 5), "too few points");
    refused(() -> Problem.of(DATA, 0).withPole(-1).withKnownLine(-1, 2), "two poles");
    refused(() -> Problem.of(Transform.of(TEN, 1e-4, TEN), 0), "20000 sigma_I");
  }

  @Test
  void knownLinesAreSubtracted() {
    Problem problem = Problem.of(DATA, 0).withKnownLine(-2, 10);
    assertThat(problem.withoutKnownLines().value(0)).isEqualTo(1 - 10.0 / 5);
  }

  @Test
  void optionsTakeTextOrValuesWithinTheirDomain() {
    Option<Integer> steps = Option.integer("steps", 1, 2_000_000, "how many").withDefault(5);
    assertThat(Options.none().get(steps)).isEqualTo(5);
    assertThat(Options.of("steps", "1e6").get(steps)).isEqualTo(1_000_000);
    refused(() -> Options.of("steps", 0).get(steps), "from 1 to");
    refused(() -> Options.of("steps", "1.5").get(steps), "an integer");
    refused(() -> Options.of("x", "NaN").get(Option.real("x", "any")), "a number");
    refused(
        () -> Options.of("g", "gaus").get(Option.choice("g", List.of("even", "gauss"), "")),
        "'gauss'");
  }

  @Test
  void aResultIsZeroBelowTheThresholdAndNeverNaN() {
    Solution solution = Solution.of(x -> x < 5 ? 1 : Double.NaN, new Interval(1, 5));
    Response response = Result.of("m", Problem.of(DATA, 1), solution, TEN, 0).response();
    assertThat(response.at(new double[] {0.9, 1})).containsExactly(0, 1);
    assertThatThrownBy(() -> response.at(6)).isInstanceOf(InversionException.class);
  }

  @Test
  void aPartOfTheProgressCoversItsShare() {
    List<Double> seen = new ArrayList<>();
    Progress.of(seen::add, () -> false).part(0.5, 1).report(0.5);
    assertThat(seen).containsExactly(0.75);
  }
}
