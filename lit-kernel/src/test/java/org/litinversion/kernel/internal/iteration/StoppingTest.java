package org.litinversion.kernel.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;

/** At step l of a falling error, R is 1 − 2⁻ˡ and 𝓔 is 9/64 · 4⁻ˡ. */
class StoppingTest {
  private static Stopping stopping(int turn, double tolerance, Function<Response, Symptom> judge) {
    return new Stopping(HalvingError.turningAt(turn), new Interval(0, 8), judge, tolerance, 20);
  }

  @ParameterizedTest
  @CsvSource({"7, 0, 7", "30, 1e-6, 9", "30, 0, 20"})
  void itEndsAtARiseAtTheToleranceOrAtTheLimit(int turn, double tolerance, int last) {
    Stopping stopping = stopping(turn, tolerance, response -> Symptom.NONE);
    assertThat(stopping.afterFreeSteps(1, Progress.none()).step().number()).isEqualTo(last);
    assertThat(stopping.atLastingObjection(Progress.none()).step().number()).isEqualTo(last);
  }

  @Test
  void anObjectionThatPassesEndsOnlyThePapersProcedure() {
    Stopping stopping =
        stopping(
            7, 0, response -> response.at(0) == 1 - 1.0 / 16 ? Symptom.NEGATIVE : Symptom.NONE);
    assertThat(stopping.afterFreeSteps(1, Progress.none()).step().number()).isEqualTo(3);
    assertThat(stopping.afterFreeSteps(5, Progress.none()).step().number()).isEqualTo(7);
    assertThat(stopping.atLastingObjection(Progress.none()).step().number()).isEqualTo(7);
  }
}
