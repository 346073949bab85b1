package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.kernel.Folding;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.mesh.Expansion;
import org.litinversion.pipeline.Lit;

/** The strict contract fails bad methods that the same check of the plain one lets pass. */
class StrictContractTest {
  private static final InversionMethod SOUND = Lit.create().inversion("tikhonov").method();

  /** About 1% of the height of the contract's peak. */
  private static final double SMALL = 1e-3;

  private static StrictMethodContract contract(Function<Problem, Solution> solve) {
    InversionMethod bad =
        new InversionMethod() {
          @Override
          public String name() {
            return "bad";
          }

          @Override
          public String summary() {
            return "has one fault";
          }

          @Override
          public Solution invert(Problem problem, Options options, Progress progress) {
            return solve.apply(problem);
          }
        };
    return new StrictMethodContract() {
      @Override
      protected InversionMethod method() {
        return bad;
      }
    };
  }

  private static Solution sound(Problem problem) {
    return SOUND.invert(problem, Options.none(), Progress.none());
  }

  /** A sound curve with a band that is made of it. */
  private static StrictMethodContract banded(Function<Response, Band> band) {
    StrictMethodContract contract =
        contract(
            problem -> {
              Solution found = sound(problem);
              return found.withBand(band.apply(found.continuum()));
            });
    contract.hasNoBandOrOneThatMeansWhatItSays();
    return contract;
  }

  /** Twenty draws that lie a deviation above and below a curve by turns. */
  private static List<Band.Draw> draws(Response centre, Response deviation) {
    return IntStream.range(0, 20)
        .mapToObj(
            k ->
                new Band.Draw(
                    x -> centre.at(x) + (k % 2 == 0 ? 1 : -1) * deviation.at(x), List.of()))
        .toList();
  }

  private static Band band(Response centre, Response half, List<Band.Draw> draws) {
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        x -> centre.at(x) - half.at(x),
        x -> centre.at(x) + half.at(x),
        draws);
  }

  @Test
  void aBandOfAMillionTimesTheResponseFailsTwice() {
    StrictMethodContract contract =
        banded(
            r ->
                band(
                    r,
                    x -> 1e6 * Math.abs(r.at(x)),
                    Collections.nCopies(20, new Band.Draw(r, List.of()))));
    assertThatThrownBy(contract::hasNoBandOrOneThatIsNarrowEnoughToBeOfUse)
        .hasMessageContaining("absurdly wide");
    assertThatThrownBy(contract::hasNoBandOrOneThatAgreesWithItsDraws)
        .hasMessageContaining("disagrees with its draws");
  }

  @Test
  void aBandFailsIfItsDrawsAreTooFewTooNarrowTooWideOrBesideIt() {
    assertDisagrees(r -> List.of(), "has 0 draws");
    assertDisagrees(r -> draws(r, x -> SMALL / 10), "times as wide");
    assertDisagrees(r -> draws(r, x -> 10 * SMALL), "times as wide");
    assertDisagrees(r -> draws(x -> r.at(x) + 4 * SMALL, x -> SMALL), "mean lies outside");
    banded(r -> band(r, x -> 2 * SMALL, draws(r, x -> SMALL)))
        .hasNoBandOrOneThatAgreesWithItsDraws();
  }

  private static void assertDisagrees(Function<Response, List<Band.Draw>> draws, String message) {
    StrictMethodContract contract = banded(r -> band(r, x -> 2 * SMALL, draws.apply(r)));
    assertThatThrownBy(contract::hasNoBandOrOneThatAgreesWithItsDraws)
        .hasMessageContaining(message);
  }

  @Test
  void aBandThatHoldsTheTruthOnlyInTheTailsFails() {
    StrictMethodContract contract =
        contract(
            problem -> {
              Solution found = sound(problem);
              Response high = x -> 1.03 * found.continuum().at(x);
              return Solution.of(high, found.trusted())
                  .withBand(
                      Band.around(high, Band.Kind.NOISE_AND_BIAS, draws(high, x -> SMALL / 2)));
            });
    contract.hasNoBandOrOneThatMeansWhatItSays();
    assertThatThrownBy(contract::hasNoBandOrOneThatHoldsWhatItClaims)
        .hasMessageContaining("misses the truth");
  }

  @Test
  void aBandOfNoiseAloneFailsIfTheResultsScatterMore() {
    StrictMethodContract contract =
        banded(r -> Band.around(r, Band.Kind.NOISE_ONLY, draws(r, x -> 1e-9)));
    assertThatThrownBy(contract::hasNoBandOrOneThatHoldsWhatItClaims)
        .hasMessageContaining("misses the mean of the results");
  }

  @Test
  void aMethodWithNoServiceEntryFails() {
    assertThatThrownBy(contract(StrictContractTest::sound)::hasAServiceEntry)
        .hasMessageContainingAll("does not find bad", "META-INF/services");
  }

  /** A truncated SVD that keeps all that stands above the noise, and so keeps a ripple too. */
  private static Solution credulous(Problem problem) {
    WeightedData data = WeightedData.of(problem);
    Expansion hats = Expansion.of(problem, 1, 150).withUnitNorms();
    SingularSystem svd = SingularSystem.of(hats.columns(data, Progress.none()));
    double[] amplitudes = svd.project(data.target());
    int rank =
        IntStream.range(1, amplitudes.length - 1)
            .filter(k -> Math.max(Math.abs(amplitudes[k]), Math.abs(amplitudes[k + 1])) <= 3)
            .findFirst()
            .orElse(amplitudes.length - 1);
    Arrays.setAll(amplitudes, k -> k < rank ? amplitudes[k] / svd.value(k) : 0);
    return hats.solution(data, svd.combineRight(amplitudes));
  }

  @Test
  void aMethodThatTakesARippleForSignalFailsUnlessItWarns() {
    StrictMethodContract silent = contract(StrictContractTest::credulous);
    silent.recoversABroadPeak();
    assertThatThrownBy(silent::copesWithARippleOrWarns).hasMessageContaining("no warning says so");
    contract(problem -> credulous(problem).withWarning("ripple-kept", "the ripple was kept"))
        .copesWithARippleOrWarns();
  }

  private static Solution folded(Problem problem, Resolution resolution) {
    Solution found = sound(problem);
    double[] omega = found.trusted().points(157);
    Response fold =
        new Folding(resolution)
            .ofResponse(
                Curve.of(omega, found.continuum().at(omega)),
                problem.threshold(),
                found.trusted().to());
    return Solution.of(Curve.of(omega, fold.at(omega)), found.trusted());
  }

  @Test
  void aFoldedMethodPassesOnlyIfItStatesItsResolution() {
    Resolution wide = Resolution.gaussian(6);
    contract(problem -> folded(problem, wide).foldedWith(wide)).recoversABroadPeak();
    assertThatThrownBy(contract(problem -> folded(problem, wide))::recoversABroadPeak)
        .hasMessageContaining("relative distance");
  }
}
