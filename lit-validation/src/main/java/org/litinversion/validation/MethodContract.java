package org.litinversion.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.Feature;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Folding;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/**
 * The JUnit 5 tests that every method must pass. Extend this class and give it the method. The
 * cases are one broad peak, with a relative error of 1e-4 in L. A folded result is held against the
 * peak folded alike. {@link StrictMethodContract} asks for more.
 */
public abstract class MethodContract {
  static final double THRESHOLD = 2;
  static final double WIDTH = 4;
  static final double POLE = -3;
  static final double STRENGTH = 2;
  private static final double NOISE = 1e-4;
  static final Interval SIGMA_R = new Interval(-10, 80);
  static final double[] OMEGA = new Interval(3, 50).points(95);

  /** Units may change only the rounding, which an inversion amplifies to about this. */
  private static final double INVARIANCE = 1e-4;

  /** Any working method comes this close to so easy a response. */
  private static final double ACCURACY = 0.1;

  static final Response PEAK =
      omega -> Math.pow((omega - THRESHOLD) / 10, 3) * Math.exp(-(omega - THRESHOLD) / 4);

  /** The integral of the peak, 3! · 4⁴ / 10³. */
  private static final double TOTAL = 1.536;

  /** Results that differ by less than this differ by rounding. */
  private static final double UNCHANGED = 1e-9;

  final Lit lit = Lit.create();

  /** For subclasses. */
  protected MethodContract() {}

  /** The method under test. */
  protected abstract InversionMethod method();

  /** The problem in units that multiply energies by one factor and L by another. */
  private static Problem problem(Response truth, double line, double energy, double size) {
    Transform data = transform(truth, line, WIDTH, 1);
    return Problem.of(
        Transform.of(
            Vectors.scaled(energy, data.sigmaR()),
            energy * WIDTH,
            Vectors.scaled(size, data.values())),
        energy * THRESHOLD);
  }

  private static Transform transform(Response truth, double line, double width, long seed) {
    double[] sigmaR = SIGMA_R.points(91);
    double[] values =
        Lorentz.ofResponse(truth, THRESHOLD, Double.POSITIVE_INFINITY, sigmaR, width).values();
    Random random = new Random(seed);
    for (int i = 0; i < values.length; i++) {
      values[i] += line * Lorentz.kernel(POLE, sigmaR[i], width);
      values[i] *= 1 + NOISE * random.nextGaussian();
    }
    return Transform.of(sigmaR, width, values);
  }

  private static Problem plain() {
    return problem(PEAK, 0, 1, 1);
  }

  /** Inverts, and checks the band of every result that has one. */
  final Result invert(Problem problem) {
    Result result = lit.inversion(method()).apply(problem);
    result.band().ifPresent(band -> assertSound(band, result));
    return result;
  }

  private static void assertSound(Band band, Result result) {
    double[] omega = result.trusted().points(OMEGA.length);
    double[] lower = band.lower().at(omega);
    double[] centre = result.response().at(omega);
    double[] upper = band.upper().at(omega);
    for (int i = 0; i < omega.length; i++) {
      assertTrue(
          lower[i] <= centre[i] && centre[i] <= upper[i],
          "the band does not hold the response at " + omega[i]);
    }
    assertTrue(Vectors.relativeDistance(lower, upper) > 0, "the band has no width");
    for (Band.Draw draw : band.draws()) {
      assertTrue(Double.isFinite(Vectors.norm(draw.response().at(omega))), "a draw is not finite");
      assertEquals(
          result.problem().poles(),
          draw.lines().stream().map(Line::energy).toList(),
          "the lines of a draw");
    }
  }

  /** Checks a declared feature. For any other, the pipeline must refuse or warn. */
  private void assertFeature(Feature feature, Problem problem, Consumer<Result> used) {
    if (method().features().contains(feature)) {
      Result result = invert(problem);
      assertRecovers(PEAK, result);
      used.accept(result);
    } else if (feature == Feature.SEVERAL_WIDTHS || feature == Feature.TOTAL) {
      assertThrows(InvalidInputException.class, () -> invert(problem));
    } else {
      assertTrue(invert(problem).warnings().stream().anyMatch(w -> w.code().endsWith("-unused")));
    }
  }

  private void assertDiffers(Result result, Problem other, String ignored) {
    double distance =
        Vectors.relativeDistance(invert(other).response().at(OMEGA), result.response().at(OMEGA));
    assertTrue(distance > UNCHANGED, ignored + " has no effect");
  }

  /** The truth as a result should show it. */
  static Response shown(Response truth, Result result) {
    return result
        .solution()
        .resolution()
        .map(
            resolution ->
                new Folding(resolution).ofResponse(truth, THRESHOLD, Double.POSITIVE_INFINITY))
        .orElse(truth);
  }

  private static void assertRecovers(Response truth, Result result) {
    assertClose(shown(truth, result).at(OMEGA), result.response().at(OMEGA), ACCURACY);
  }

  /** A fold has neither the total nor the onset of R, so there the knowledge need only matter. */
  private Consumer<Result> unlessFolded(Consumer<Result> check) {
    return result -> {
      if (result.solution().resolution().isPresent()) {
        assertDiffers(result, plain(), "what the problem states");
      } else {
        check.accept(result);
      }
    };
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
    assertRecovers(PEAK, invert(plain()));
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
    assertRecovers(PEAK, result);
  }

  @Test
  void subtractsAKnownLine() {
    Result result = invert(problem(PEAK, STRENGTH, 1, 1).withKnownLine(POLE, STRENGTH));
    assertRecovers(PEAK, result);
  }

  @Test
  void followsAResponseThatChangesSign() {
    Response signed = omega -> PEAK.at(omega) * (16 - omega) / 10;
    Result result = invert(problem(signed, 0, 1, 1).asSigned());
    assertRecovers(signed, result);
  }

  @Test
  void usesEveryWidthOrRefusesSeveral() {
    LongFunction<Problem> joint =
        seed ->
            plain()
                .withTransform(
                    Transform.join(
                        List.of(plain().transform(), transform(PEAK, 0, 1.5 * WIDTH, seed))));
    assertFeature(
        Feature.SEVERAL_WIDTHS,
        joint.apply(2),
        result -> assertDiffers(result, joint.apply(3), "the second width"));
  }

  @Test
  void holdsATotalOrRefusesIt() {
    // A little more than the peak has, so that a method cannot meet it by ignoring it.
    double total = 1.02 * TOTAL;
    assertFeature(
        Feature.TOTAL,
        plain().withTotal(total),
        unlessFolded(
            result ->
                assertEquals(
                    total,
                    Steps.moment(0, 0, 1e9).apply(result).value(),
                    total / 200,
                    "the total")));
  }

  @Test
  void usesACovarianceOrWarns() {
    Transform data = plain().transform();
    double[][] matrix = new double[data.size()][data.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        // The noise, and an error that neighbouring rows share.
        double shape = (i == j ? 1 : 0) + Math.pow(0.8, Math.abs(i - j));
        matrix[i][j] = shape * NOISE * data.value(i) * NOISE * data.value(j);
      }
    }
    Transform full = data.withCovariance(matrix);
    Problem diagonal = plain().withTransform(data.withErrors(full.errors().orElseThrow()));
    assertFeature(
        Feature.COVARIANCE,
        plain().withTransform(full),
        result -> assertDiffers(result, diagonal, "the covariance"));
  }

  @Test
  void risesWithAStatedExponentOrWarns() {
    assertFeature(
        Feature.THRESHOLD_EXPONENT,
        plain().withThresholdExponent(3),
        unlessFolded(
            result -> {
              // A fit may rise more slowly still, or not at all, but never faster.
              double near = Math.abs(result.response().at(THRESHOLD + 1e-6));
              double further = Math.abs(result.response().at(THRESHOLD + 1e-4));
              assertTrue(near <= 2e-6 * further, "the response does not rise as the third power");
            }));
  }

  /** Checks a kernel that the method takes. For any other, the pipeline must refuse. */
  private void assertKernel(Kernel kernel, double width) {
    Transform exact =
        new Forward(kernel)
            .ofResponse(
                PEAK, THRESHOLD, Double.POSITIVE_INFINITY, new Interval(0, 80).points(121), width);
    double[] errors = new double[exact.size()];
    Arrays.fill(errors, NOISE * Vectors.largest(exact.values()));
    Random random = new Random(3);
    double[] values =
        Arrays.stream(exact.values())
            .map(value -> value + errors[0] * random.nextGaussian())
            .toArray();
    Problem problem = Problem.of(exact.withValues(values).withErrors(errors), THRESHOLD);
    if (!method().takes(kernel)) {
      assertThrows(InvalidInputException.class, () -> invert(problem));
      return;
    }
    Result result = invert(problem);
    assertRecovers(PEAK, result);
    assertClose(values, result.backTransform(), ACCURACY);
  }

  @Test
  void invertsTheMirrorKernelOrRefusesIt() {
    assertKernel(Kernel.MIRROR, 2 * WIDTH);
  }

  @Test
  void invertsTheGaussianKernelOrRefusesIt() {
    assertKernel(Kernel.GAUSS, WIDTH);
  }

  @Test
  void invertsAKernelOfTheUsersOwnOrRefusesIt() {
    assertKernel(
        new Kernel() {
          @Override
          public String label() {
            return "sech";
          }

          @Override
          public double at(double omega, double sigmaR, double sigmaI) {
            return 1e30 / Math.cosh((omega - sigmaR) / sigmaI);
          }
        },
        WIDTH);
  }

  @Test
  void invertsDataWithNoWidthOrRefusesThem() {
    Data data = new LaplaceOfPeak(THRESHOLD);
    Problem problem = Problem.of(data, THRESHOLD);
    if (method().accepts(data)) {
      assertRecovers(PEAK, invert(problem));
    } else {
      assertThrows(InvalidInputException.class, () -> invert(problem));
    }
  }

  @Test
  void hasNoBandOrOneThatMeansWhatItSays() {
    Result result = invert(plain());
    Optional<Band> band = result.band().filter(b -> b.kind() == Band.Kind.NOISE_AND_BIAS);
    Response truth = shown(PEAK, result);
    long missed =
        band.stream()
            .flatMapToDouble(
                b ->
                    Arrays.stream(OMEGA)
                        .filter(
                            x -> truth.at(x) < b.lower().at(x) || truth.at(x) > b.upper().at(x)))
            .count();
    assertTrue(
        missed <= OMEGA.length / 2, "a 95% band misses the truth at " + missed + " energies");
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
