package org.litinversion.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Normal;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * All tests of {@link MethodContract}, and those that a method must pass before its results are
 * quoted: lit finds it, its band means what it says, and a ripple does not lead it astray in
 * silence. Extend this class and give it the method. A method may have no band at all.
 */
public abstract class StrictMethodContract extends MethodContract {
  /** The relative errors of L in the tables that a band is tried on. */
  private static final double[] NOISES = {1e-4, 1e-2};

  private static final int SEEDS = 3;

  /** A few tables hold few independent details, so an honest 95% band may hold only this share. */
  private static final double COVERED = 0.75;

  /** The peak is so easy that a band whose half-width is this share of it says nothing. */
  private static final double USELESS = 0.5;

  /** A band may be this many times as wide as its draws scatter, or as narrow. */
  private static final double APART = 2;

  /** Fewer draws leave their scatter uncertain by over a quarter. */
  private static final int LEAST_DRAWS = 8;

  /** The gaps of the lines behind rippled tables, in σ_I. */
  private static final double[] GAPS = {0.7, 1, 1.4};

  /** A result that misses the peak by this share is wild: three times what the easy peak allows. */
  private static final double WILD = 0.3;

  /** For subclasses. */
  protected StrictMethodContract() {}

  private static Problem noisy(double noise, long seed) {
    Transform exact =
        Lorentz.ofResponse(PEAK, THRESHOLD, Double.POSITIVE_INFINITY, SIGMA_R.points(91), WIDTH);
    // Neighbouring seeds would start with nearly the same number.
    Random random = new Random(new Random(seed).nextLong());
    double[] values =
        Arrays.stream(exact.values()).map(v -> v * (1 + noise * random.nextGaussian())).toArray();
    return Problem.of(
        exact.withValues(values).withErrors(Vectors.scaled(noise, exact.values())), THRESHOLD);
  }

  /** The peak as evenly spaced lines, as a finite basis gives it, with a level below. */
  private static Problem rippled(double gap) {
    double step = gap * WIDTH;
    Stream<Line> comb =
        DoubleStream.iterate(
                THRESHOLD + step / 2, omega -> omega < 3 * SIGMA_R.to(), omega -> omega + step)
            .mapToObj(omega -> Line.of(omega, step * PEAK.at(omega)));
    List<Line> lines = Stream.concat(Stream.of(Line.of(POLE, STRENGTH / 10)), comb).toList();
    return Problem.of(Lorentz.ofLines(lines, SIGMA_R.points(181), WIDTH), THRESHOLD).withPole(POLE);
  }

  private static double[] halfWidths(Band band) {
    return Arrays.stream(OMEGA).map(x -> (band.upper().at(x) - band.lower().at(x)) / 2).toArray();
  }

  /** Checks the band, if there is one, at each level of noise. */
  private void eachBand(BiConsumer<Result, Band> check) {
    for (double noise : NOISES) {
      Result result = invert(noisy(noise, 0));
      result.band().ifPresent(band -> check.accept(result, band));
    }
  }

  @Test
  void hasAServiceEntry() {
    InversionMethod own = method();
    assertTrue(
        lit.methods().stream()
            .anyMatch(
                found -> found.getClass() == own.getClass() && found.name().equals(own.name())),
        "lit does not find "
            + own.name()
            + "; write the service entry "
            + own.getClass().getName()
            + " into META-INF/services/"
            + InversionMethod.class.getName());
  }

  @Test
  void hasNoBandOrOneThatIsNarrowEnoughToBeOfUse() {
    eachBand(
        (result, band) -> {
          double share =
              Vectors.norm(halfWidths(band)) / Vectors.norm(shown(PEAK, result).at(OMEGA));
          assertTrue(
              share <= USELESS,
              "the band is absurdly wide: its half-width is "
                  + Words.brief(share)
                  + " times the response");
        });
  }

  @Test
  void hasNoBandOrOneThatAgreesWithItsDraws() {
    eachBand(
        (result, band) -> {
          assertTrue(
              band.draws().size() >= LEAST_DRAWS,
              "the band has "
                  + band.draws().size()
                  + " draws, and the errors of integrals need "
                  + LEAST_DRAWS);
          double[] scatter = new double[OMEGA.length];
          double[] offset = new double[OMEGA.length];
          for (int i = 0; i < OMEGA.length; i++) {
            double omega = OMEGA[i];
            double[] values =
                band.draws().stream().mapToDouble(draw -> draw.response().at(omega)).toArray();
            scatter[i] = Normal.Z95 * Vectors.deviation(values);
            offset[i] = Arrays.stream(values).average().orElseThrow() - result.response().at(omega);
          }
          double width = Vectors.norm(halfWidths(band));
          double ratio = Vectors.norm(scatter) / width;
          assertTrue(
              ratio >= 1 / APART && ratio <= APART,
              "the band disagrees with its draws, which would make it "
                  + Words.brief(ratio)
                  + " times as wide");
          assertTrue(
              Vectors.norm(offset) <= width,
              "the band disagrees with its draws, whose mean lies outside it");
        });
  }

  /** A band of noise alone does not claim the truth, but the mean result of many such tables. */
  @Test
  void hasNoBandOrOneThatHoldsWhatItClaims() {
    for (double noise : NOISES) {
      Result first = invert(noisy(noise, 0));
      if (first.band().isEmpty()) {
        continue;
      }
      List<Result> results =
          Stream.concat(
                  Stream.of(first),
                  IntStream.range(1, SEEDS).mapToObj(seed -> invert(noisy(noise, seed))))
              .toList();
      boolean full = first.band().get().kind() == Band.Kind.NOISE_AND_BIAS;
      Response mean =
          x -> results.stream().mapToDouble(one -> one.response().at(x)).average().orElseThrow();
      double held =
          results.stream()
              .mapToDouble(one -> held(one, full ? shown(PEAK, one) : mean))
              .average()
              .orElseThrow();
      assertTrue(
          held >= COVERED,
          "with noise of "
              + noise
              + ", the 95% band misses "
              + (full ? "the truth" : "the mean of the results")
              + " for "
              + Math.round(100 * (1 - held))
              + "% of the strength");
    }
  }

  /** The share of the peak's strength at whose energies a band holds a curve. */
  private static double held(Result result, Response curve) {
    Band band =
        result
            .band()
            .orElseThrow(() -> new AssertionError("the band comes and goes with the noise"));
    double inside = 0;
    for (double omega : OMEGA) {
      double value = curve.at(omega);
      inside +=
          band.lower().at(omega) <= value && value <= band.upper().at(omega) ? PEAK.at(omega) : 0;
    }
    return inside / Arrays.stream(PEAK.at(OMEGA)).sum();
  }

  /** Every method gets {@code resolved-lines} on such a table, so it does not excuse a result. */
  @Test
  void copesWithARippleOrWarns() {
    for (double gap : GAPS) {
      Result result = invert(rippled(gap));
      double error =
          Vectors.relativeDistance(result.response().at(OMEGA), shown(PEAK, result).at(OMEGA));
      assertTrue(
          error <= WILD
              || result.warnings().stream()
                  .anyMatch(warning -> !warning.code().equals("resolved-lines")),
          "on the table of lines "
              + gap
              + " sigma_I apart, the result is "
              + Math.round(100 * error)
              + "% off, and no warning says so; allow for the ripple, as"
              + " WeightedData.expectedResidual does");
    }
  }
}
