package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.litinversion.api.Band;
import org.litinversion.api.Feature;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.pipeline.Lit;

/** The contract fails methods that are wrong in the ways that it claims to catch. */
class BrokenMethodTest {
  private static final InversionMethod SOUND = Lit.create().inversion("tikhonov").method();

  private static MethodContract contract(Function<Problem, Solution> solve) {
    InversionMethod broken =
        new InversionMethod() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public String summary() {
            return "declares every feature";
          }

          @Override
          public Set<Feature> features() {
            return Set.of(Feature.values());
          }

          @Override
          public Solution invert(Problem problem, Options options, Progress progress) {
            return solve.apply(problem);
          }
        };
    return new MethodContract() {
      @Override
      protected InversionMethod method() {
        return broken;
      }
    };
  }

  private static Solution sound(Problem problem) {
    return SOUND.invert(problem, Options.none(), Progress.none());
  }

  private static Runnable check(Feature feature, MethodContract contract) {
    return switch (feature) {
      case SEVERAL_WIDTHS -> contract::usesEveryWidthOrRefusesSeveral;
      case TOTAL -> contract::holdsATotalOrRefusesIt;
      case COVARIANCE -> contract::usesACovarianceOrWarns;
      case THRESHOLD_EXPONENT -> contract::risesWithAStatedExponentOrWarns;
    };
  }

  @ParameterizedTest
  @EnumSource(Feature.class)
  void aFeatureThatThrowsFails(Feature feature) {
    MethodContract contract =
        contract(
            problem -> {
              throw new UnsupportedOperationException();
            });
    assertThatThrownBy(check(feature, contract)::run).isInstanceOf(InversionException.class);
  }

  @ParameterizedTest
  @EnumSource(Feature.class)
  void aFeatureThatIsIgnoredFails(Feature feature) {
    MethodContract contract =
        contract(
            problem -> {
              Transform first = problem.transform().byWidth().get(0);
              Transform bare = Transform.of(first.sigmaR(), first.sigmaI(), first.values());
              return Lit.create()
                  .inversion("banach")
                  .apply(Problem.of(bare, problem.threshold()))
                  .solution();
            });
    assertThatThrownBy(check(feature, contract)::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageNotContaining("relative distance");
  }

  @ParameterizedTest
  @CsvSource({"-1e-3, does not hold the response", "0, no width", "1e-12, misses the truth"})
  void aBandThatIsUpsideDownEmptyOrFarTooNarrowFails(double half, String message) {
    MethodContract contract =
        contract(
            problem -> {
              Solution found = sound(problem);
              Response r = found.continuum();
              return found.withBand(
                  new Band(
                      Band.Kind.NOISE_AND_BIAS,
                      x -> r.at(x) - half,
                      x -> r.at(x) + half,
                      List.of()));
            });
    assertThatThrownBy(contract::hasNoBandOrOneThatMeansWhatItSays).hasMessageContaining(message);
  }
}
