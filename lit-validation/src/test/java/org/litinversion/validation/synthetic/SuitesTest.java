package org.litinversion.validation.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionException;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.pipeline.Step;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.PaperBenchmarks;
import org.litinversion.validation.benchmark.Suite;

class SuitesTest {
  private static Benchmark made(Suite suite, String name) {
    return suite.cases().stream()
        .filter(one -> one.name().equals(name))
        .findAny()
        .orElseThrow()
        .benchmark()
        .get();
  }

  @Test
  void thePapersSuiteHasThePapersBenchmarks() {
    assertThat(Suites.paper().cases())
        .allSatisfy(one -> assertThat(one.benchmark().get().name()).isEqualTo(one.name()))
        .map(Suite.Case::name)
        .isEqualTo(PaperBenchmarks.all().stream().map(Benchmark::name).toList());
  }

  @Test
  void eachSeedAddsEveryKindInEveryForm() {
    assertThat(
            List.of(Suites.tables(3), Suites.spectra(3), Suites.development(3), Suites.setAside(3)))
        .map(suite -> suite.name() + " " + suite.cases().size())
        .containsExactly("tables 192", "spectra 108", "development 48", "set-aside 48");
    assertThat(Suites.setAside(1).cases())
        .map(Suite.Case::kind)
        .doesNotContainAnyElementsOf(
            Suites.development(1).cases().stream().map(Suite.Case::kind).toList());
    assertThatThrownBy(() -> Suites.tables(0)).hasMessageContaining("at least one seed");
  }

  @Test
  void aCaseIsWhatItsNameSays() {
    assertThat(made(Suites.tables(2), "narrow.noise_stated.2").problem().data().values())
        .containsExactly(
            Synthetic.draw(Family.NARROW, Flaw.NOISE_STATED, 2).problem().data().values());
    Suite systems = Suites.development(1);
    assertThat(made(systems, "gapped_chain.table.1").problem().spectrum()).isEmpty();
    assertThat(made(systems, "gapped_chain.lanczos.1").problem().spectrum())
        .hasValueSatisfying(spectrum -> assertThat(spectrum.isLanczos()).isTrue());
  }

  @Test
  void aSurveyNamesACaseThatFailsAndGoesOn() {
    // Zero is off by all of the truth.
    Step<Problem, Result> zeroUnlessErrorsAreStated =
        (problem, progress) -> {
          if (problem.transform().errors().isPresent()) {
            throw new InversionException("errors are stated");
          }
          Solution zero = Solution.of(x -> 0, problem.span());
          return Result.of("zero", problem, zero, problem.data().values(), 1);
        };
    Suite firstFamily = new Suite("some", Suites.tables(1).cases().subList(0, 4));
    assertThat(Survey.of(zeroUnlessErrorsAreStated, firstFamily).table())
        .isEqualTo(
            """
            | cases | median error | worst error | mean coverage | worst coverage | median width |
            |---|---|---|---|---|---|
            | exact | 1.0e+00 | 1.0e+00 | 0.00 | 0.00 | 0.0 |
            | six digits | 1.0e+00 | 1.0e+00 | 0.00 | 0.00 | 0.0 |
            | noise stated | - | - | - | - | - |
            | noise unstated | 1.0e+00 | 1.0e+00 | 0.00 | 0.00 | 0.0 |
            | resonance | 1.0e+00 | 1.0e+00 | 0.00 | 0.00 | 0.0 |
            | all | 1.0e+00 | 1.0e+00 | 0.00 | 0.00 | 0.0 |

            Left out, because they failed:

            - resonance.noise_stated.1: errors are stated
            """);
  }
}
