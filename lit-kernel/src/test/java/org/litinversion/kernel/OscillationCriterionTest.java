package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;

class OscillationCriterionTest {
  private static final Response PEAK = x -> Math.exp(-Math.pow((x - 50) / 15, 2));

  private static OscillationCriterion.Verdict judge(Response response, boolean signed) {
    return OscillationCriterion.standard().judge(response, new Interval(0, 100), signed);
  }

  @Test
  void threePeaksAreStructure() {
    assertThat(judge(x -> Math.pow(Math.sin(3 * Math.PI * x / 100), 2), false).oscillates())
        .isFalse();
  }

  @Test
  void aRegularRippleIsNot() {
    assertThat(judge(x -> PEAK.at(x) + 0.03 * (1 + Math.sin(x)), false).describe())
        .isEqualTo("oscillates");
    assertThat(judge(x -> PEAK.at(x) + 0.001 * Math.sin(x), false).oscillates()).isFalse();
  }

  @Test
  void onlyASignedResponseMayBeNegative() {
    Response odd = x -> PEAK.at(x) * (x - 45);
    assertThat(judge(odd, false).describe()).isEqualTo("negative");
    assertThat(judge(odd, true).oscillates()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void theMeasureIsFreeOfScale(double size) {
    // Every maximum of 3 + sin stands out by 2, which is half of the largest value.
    assertThat(judge(x -> size * (3 + Math.sin(x)), false).wiggle())
        .isCloseTo(0.5 / 0.012, withinPercentage(0.1));
  }
}
