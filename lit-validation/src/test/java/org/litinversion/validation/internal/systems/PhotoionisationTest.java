package org.litinversion.validation.internal.systems;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.synthetic.Score;

/** A Rydberg series below the threshold must not pile up in the continuum. */
class PhotoionisationTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theDefaultKeepsTheSeriesOutOfTheStepInEveryForm(int seed) {
    for (Case one : Case.of(Kind.PHOTOIONISATION, seed)) {
      Result result = one.benchmark().run(Lit.create().inversion("auto"));
      Score score = Score.of(one.benchmark(), result);
      assertThat(score.error()).as(one.benchmark().name()).isLessThan(0.1);
      // The tables of these draws start above their lowest level.
      if (one.form() == Form.TABLE) {
        assertThat(result.warnings()).extracting(Warning::code).contains("data-start-late");
      } else {
        assertThat(score.coverage()).as(one.benchmark().name()).isGreaterThan(0.9);
      }
    }
  }
}
