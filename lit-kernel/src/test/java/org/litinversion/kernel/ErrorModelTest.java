package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InputError.Kind;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.linear.Vectors;

class ErrorModelTest {
  private static final double WIDTH = 10;
  private static final double[] SIGMA_R = new Interval(-20, 120).points(200);
  private static final int SEEDS = 100;

  /** The transform of a Lorentzian is a Lorentzian with the sum of the widths. */
  private static Transform smooth(double[] sigmaR) {
    return Transform.of(
        sigmaR, WIDTH, Arrays.stream(sigmaR).map(s -> 1 / ((s - 40) * (s - 40) + 400)).toArray());
  }

  private static Transform noisy(double[] sigmaR, double size, double rho, int seed) {
    Random random = new Random(seed * 7919L);
    double[] values = smooth(sigmaR).values();
    double noise = random.nextGaussian();
    for (int i = 0; i < values.length; i++) {
      noise = rho * noise + Math.sqrt(1 - rho * rho) * random.nextGaussian();
      values[i] *= 1 + size * noise;
    }
    return smooth(sigmaR).withValues(values);
  }

  private static List<ErrorModel> models(Function<Integer, Transform> draw) {
    return IntStream.range(0, SEEDS).mapToObj(seed -> ErrorModel.of(draw.apply(seed))).toList();
  }

  @Test
  void measuresWhiteNoiseAndSeldomCallsItCorrelated() {
    for (double size : new double[] {1e-2, 1e-4}) {
      assertThat(models(seed -> noisy(SIGMA_R, size, 0, seed)))
          .filteredOn(model -> model.summary().kind() == Kind.NOISE)
          .hasSizeGreaterThanOrEqualTo(97)
          .allSatisfy(m -> assertThat(m.summary().size()).isCloseTo(size, withinPercentage(40)));
    }
  }

  @Test
  void measuresNoiseOnAnUnevenGrid() {
    double[] uneven = new Random(3).doubles(300, -20, 120).sorted().toArray();
    assertThat(ErrorModel.of(noisy(uneven, 1e-3, 0, 1)).summary().size())
        .isCloseTo(1e-3, withinPercentage(30));
  }

  @Test
  void usuallySeesUnstatedCorrelation() {
    assertThat(models(seed -> noisy(SIGMA_R, 3e-3, 0.9, seed)))
        .filteredOn(model -> model.summary().kind() == Kind.CORRELATED)
        .hasSizeGreaterThanOrEqualTo(80);
  }

  @Test
  void readsCorrelationFromStatedErrors() {
    double[] errors = Vectors.scaled(3e-3, smooth(SIGMA_R).values());
    assertThat(models(seed -> noisy(SIGMA_R, 3e-3, 0.9, seed).withErrors(errors)))
        .allSatisfy(model -> assertThat(model.correlation()).isCloseTo(0.9, within(0.08)));
    assertThat(models(seed -> noisy(SIGMA_R, 3e-3, 0, seed).withErrors(errors)))
        .allSatisfy(model -> assertThat(model.summary().kind()).isEqualTo(Kind.STATED));
  }

  @Test
  void recognisesRounding() {
    Transform exact = smooth(SIGMA_R);
    Transform printed =
        exact.withValues(
            Arrays.stream(exact.values())
                .map(value -> Double.parseDouble(String.format(Locale.ROOT, "%.5e", value)))
                .toArray());
    assertThat(ErrorModel.of(exact).summary().size()).isLessThan(1e-11);
    assertThat(ErrorModel.of(printed).summary().kind()).isEqualTo(Kind.ROUNDING);
    // Half a unit of the sixth digit is 5e-7 to 5e-6 of the value, and the deviation 1/√3 of that.
    assertThat(ErrorModel.of(printed).summary().size()).isBetween(2.9e-7, 2.9e-6);
  }

  @Test
  void measuresTheRippleOfEvenLines() {
    double gap = 15;
    List<Line> comb = IntStream.range(-200, 200).mapToObj(k -> Line.of(gap * k, 1)).toList();
    ErrorModel model = ErrorModel.of(Lorentz.ofLines(comb, SIGMA_R, WIDTH));
    assertThat(model.summary().kind()).isEqualTo(Kind.RIPPLE);
    // By Poisson summation the ripple's amplitude is 2 exp(−2π σ_I/gap).
    assertThat(model.summary().size())
        .isCloseTo(Math.sqrt(2) * Math.exp(-2 * Math.PI * WIDTH / gap), withinPercentage(15));
  }

  @Test
  void takesOneLineForSignal() {
    Transform line = Lorentz.ofLines(List.of(Line.of(40, 1)), SIGMA_R, WIDTH);
    assertThat(ErrorModel.of(line).summary().kind()).isEqualTo(Kind.ROUNDING);
  }

  @Test
  void keepsTheEnvelopePositiveAtAZero() {
    Transform signed = Transform.of(new double[] {0, 10, 20}, WIDTH, new double[] {1, 0, -1});
    assertThat(ErrorModel.envelope(signed))
        .containsExactly(new double[] {1, Math.exp(-1), 1}, within(1e-15));
  }

  @Test
  void whitensACovariance() {
    Covariance covariance =
        Covariance.of(new double[][] {{4, 1}, {1, 2}}, new double[] {3, 5}, 1e-6);
    double[] white = covariance.whiten(new double[] {1, 2});
    // The inverse is [[2, −1], [−1, 4]]/7.
    assertThat(Vectors.dot(white, white)).isCloseTo(2, within(1e-12));
    assertThat(covariance.colour(white)).containsExactly(new double[] {1, 2}, within(1e-12));
  }

  @Test
  void givesTheNullSpaceOfACovarianceTheScatter() {
    Covariance singular = Covariance.of(new double[][] {{1, 1}, {1, 1}}, new double[] {1, 1}, 0.1);
    assertThat(Vectors.norm(singular.whiten(new double[] {1, -1})))
        .isCloseTo(Math.sqrt(2) / 0.1, within(1e-9));
  }

  @Test
  void refusesAnIndefiniteCovariance() {
    assertThatThrownBy(() -> Covariance.of(new double[][] {{1, 2}, {2, 1}}, new double[] {1, 1}, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("positive semi-definite");
  }
}
