package org.litinversion.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;

/**
 * The JUnit 5 tests that every method must pass. Extend this class and give it the method. The
 * cases are one broad peak, with a relative error of 1e-4 in L.
 */
public abstract class MethodContract {
  private static final double THRESHOLD = 2;
  private static final double WIDTH = 4;
  private static final double POLE = -3;
  private static final double STRENGTH = 2;
  private static final double NOISE = 1e-4;
  private static final Interval SIGMA_R = new Interval(-10, 80);
  private static final double[] OMEGA = new Interval(3, 50).points(95);

  /** Units may change only the rounding, which an inversion amplifies to about this. */
  private static final double INVARIANCE = 1e-4;

  /** Any working method comes this close to so easy a response. */
  private static final double ACCURACY = 0.1;

  private static final Response PEAK =
      omega -> Math.pow((omega - THRESHOLD) / 10, 3) * Math.exp(-(omega - THRESHOLD) / 4);

  private final Lit lit = Lit.create();

  /** For subclasses. */
  protected MethodContract() {}

  /** The method under test. */
  protected abstract InversionMethod method();

  /** The problem in units that multiply energies by one factor and L by another. */
  private static Problem problem(Response truth, double line, double energy, double size) {
    double[] sigmaR = SIGMA_R.points(91);
    double[] values =
        Lorentz.ofResponse(truth, THRESHOLD, Double.POSITIVE_INFINITY, sigmaR, WIDTH).values();
    Random random = new Random(1);
    for (int i = 0; i < values.length; i++) {
      values[i] += line * Lorentz.kernel(POLE, sigmaR[i], WIDTH);
      values[i] *= size * (1 + NOISE * random.nextGaussian());
    }
    return Problem.of(
        Transform.of(Vectors.scaled(energy, sigmaR), energy * WIDTH, values), energy * THRESHOLD);
  }

  private static Problem plain() {
    return problem(PEAK, 0, 1, 1);
  }

  private Result invert(Problem problem) {
    return lit.inversion(method()).apply(problem);
  }

  private static void assertClose(double[] expected, double[] actual, double tolerance) {
    double distance = Vectors.relativeDistance(actual, expected);
    assertTrue(
        distance <= tolerance, "the relative distance is " + distance + ", over " + tolerance);
  }

  @Test
  void describesItself() {
    assertTrue(method().name().matches("[a-z][a-z0-9-]*"), "the name");
    assertFalse(method().summary().isBlank(), "the summary");
    method().options().forEach(option -> assertFalse(option.meaning().isBlank(), option.name()));
  }

  @Test
  void recoversABroadPeak() {
    assertClose(PEAK.at(OMEGA), invert(plain()).response().at(OMEGA), ACCURACY);
  }

  @Test
  void isFiniteEverywhereAndZeroBelowTheThreshold() {
    Result result = invert(plain());
    for (double omega : new double[] {THRESHOLD, THRESHOLD + 1e-12, 20, 80, 81, 1e3, 1e12}) {
      assertTrue(Double.isFinite(result.response().at(omega)), "at " + omega);
    }
    assertEquals(0, result.response().at(THRESHOLD - 1e-9));
    assertTrue(
        result.trusted().from() >= THRESHOLD, "the trusted range starts below the threshold");
  }

  @Test
  void givesOneAnswerEveryTimeAndOnAnyThread() {
    Inversion shared = lit.inversion(method());
    List<Problem> problems = List.of(plain(), problem(PEAK, STRENGTH, 1, 1).withPole(POLE));
    List<double[]> alone = problems.stream().map(p -> invert(p).response().at(OMEGA)).toList();
    List<CompletableFuture<Result>> together =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    CompletableFuture.supplyAsync(
                        () -> shared.apply(problems.get(k % 2)), task -> new Thread(task).start()))
            .toList();
    for (int k = 0; k < together.size(); k++) {
      assertArrayEquals(alone.get(k % 2), together.get(k).join().response().at(OMEGA));
    }
  }

  @Test
  void scalesWithTheDataAndWithTheUnitOfEnergy() {
    Result reference = invert(problem(PEAK, STRENGTH, 1, 1).withPole(POLE));
    Random random = new Random(2);
    for (int sign : new int[] {1, -1, 1, -1}) {
      double energy = Math.pow(10, 12 * random.nextDouble() - 6);
      double size = Math.pow(10, sign * 100 * random.nextDouble());
      Result scaled = invert(problem(PEAK, STRENGTH, energy, size).withPole(energy * POLE));
      assertClose(
          Vectors.scaled(size * energy, reference.response().at(OMEGA)),
          scaled.response().at(Vectors.scaled(energy, OMEGA)),
          INVARIANCE);
      double strength = scaled.lines().get(0).strength() / (size * energy * energy);
      assertEquals(reference.lines().get(0).strength(), strength, INVARIANCE * STRENGTH);
    }
  }

  @Test
  void fitsALine() {
    Result result = invert(problem(PEAK, STRENGTH, 1, 1).withPole(POLE));
    assertEquals(STRENGTH, result.lines().get(0).strength(), ACCURACY * STRENGTH);
    assertClose(PEAK.at(OMEGA), result.response().at(OMEGA), ACCURACY);
  }

  @Test
  void subtractsAKnownLine() {
    Result result = invert(problem(PEAK, STRENGTH, 1, 1).withKnownLine(POLE, STRENGTH));
    assertClose(PEAK.at(OMEGA), result.response().at(OMEGA), ACCURACY);
  }

  @Test
  void followsAResponseThatChangesSign() {
    Response signed = omega -> PEAK.at(omega) * (16 - omega) / 10;
    Result result = invert(problem(signed, 0, 1, 1).asSigned());
    assertClose(signed.at(OMEGA), result.response().at(OMEGA), ACCURACY);
  }

  @Test
  void refusesAnUnknownOption() {
    assertThrows(
        InvalidInputException.class, () -> lit.inversion(method()).with("no-such-option", 1));
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelled = Progress.of(fraction -> {}, () -> true);
    assertThrows(
        CancellationException.class, () -> method().invert(plain(), Options.none(), cancelled));
  }
}
