package org.litinversion.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;

class WaveletMethodTest {
  private static Solution invert(Response truth, Options options) {
    Transform data =
        Lorentz.ofResponse(truth, 10, Double.POSITIVE_INFINITY, new Interval(5, 50).points(91), 3);
    return new WaveletMethod().invert(Problem.of(data, 10), options, Progress.none());
  }

  private static double hat(double z) {
    return (1 - z * z) * Math.exp(-z * z / 2);
  }

  @Test
  void recoversHatsOnTwoScalesWithCentresCountedFromTheThreshold() {
    // Seven centres lie 5 apart from 15 on, and three lie 10 apart from 20 on.
    Response truth = x -> 2 + hat(0.3 * (x - 25)) + 0.5 * hat(0.15 * (x - 40));
    double[] omega = new Interval(10, 50).points(81);
    Solution solution = invert(truth, Options.of("set", "7,3").with("alpha", 0.3));
    assertThat(solution.continuum().at(omega)).containsExactly(truth.at(omega), within(1e-9));
  }

  @Test
  void ranksAllSetsOfTheTableAndMarksOne() {
    Solution solution = invert(x -> Math.exp(-Math.pow((x - 27) / 6, 2)), Options.none());
    List<Scan.Candidate> ranking = solution.scan().orElseThrow().candidates();
    assertThat(ranking.stream().map(c -> c.note().split(", alpha", 2)[0]).distinct()).hasSize(25);
    assertThat(ranking).filteredOn(Scan.Candidate::chosen).hasSize(1);
    assertThat(solution.continuum().at(27)).isCloseTo(1, within(1e-3));
  }

  @Test
  void warnsWhenTheOnlySetOscillates() {
    assertThat(invert(x -> 2 + Math.sin(x), Options.of("set", "31")).warnings())
        .extracting(Warning::code)
        .containsExactly("oscillation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "7,7,7,7", "7,", "many", "9999"})
  void refusesAnInvalidSet(String set) {
    assertThatThrownBy(() -> invert(x -> 1, Options.of("set", set)))
        .isInstanceOf(InvalidInputException.class);
  }
}
