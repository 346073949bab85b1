package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Bounds;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Steps;

/** The bounds hold whatever the shape of the response, and say when there are none. */
class BoundsTest {
  private static final GammaResponse TRUTH = new GammaResponse(5);
  private static final Transform EXACT = TRUTH.transform(Kernel.LORENTZ, 4);
  private static final Problem NOISY = Problem.of(GammaResponse.noisy(EXACT, 1e-3, 1), 5);
  private static final Weight ONE = Weight.of("1", w -> 1);
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private static Bounds bounds(Problem problem, Weight weight) {
    return Steps.bounds(List.of(weight)).apply(problem).get(0);
  }

  private static void assertHolds(Bounds bounds, double truth, double widest) {
    assertThat(truth).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper() - bounds.lower()).isLessThan(widest * truth);
  }

  /** Combs, narrow peaks and a smooth response, each as lines, whose integrals are plain sums. */
  @Tag("slow")
  @Test
  void theyHoldAtTheirConfidenceOverManyDraws() {
    List<Weight> weights =
        List.of(
            Weight.of("1/w", w -> 1 / w).over(5, 50),
            ONE.over(12, 20),
            Weight.of("bump", w -> Math.exp(-Math.pow((w - 20) / 4, 2))).over(5, 50));
    double[] sigmaR = new Interval(0, 55).points(56);
    int draws = 300;
    int failures = 0;
    for (int seed = 0; seed < draws; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      double gap = seed % 3 == 0 ? random.nextDouble(2, 8) : 0.25;
      List<Line> lines = new ArrayList<>();
      DoubleStream.iterate(5 + gap * random.nextDouble(), e -> e < 120, e -> e + gap)
          .forEach(e -> lines.add(Line.of(e, gap * TRUTH.at(e))));
      if (seed % 3 == 1) {
        lines.add(Line.of(random.nextDouble(11.9, 12.1), random.nextDouble(0.1, 2)));
      }
      List<Bounds> found =
          Steps.bounds(weights)
              .apply(
                  Problem.of(
                      GammaResponse.noisy(
                          Lorentz.ofLines(lines, sigmaR, 5), 1e-3, random.nextLong()),
                      5));
      boolean held =
          IntStream.range(0, weights.size())
              .allMatch(
                  k ->
                      Double.isFinite(found.get(k).upper())
                          && found
                              .get(k)
                              .contains(
                                  lines.stream()
                                      .mapToDouble(
                                          line ->
                                              line.strength() * weights.get(k).at(line.energy()))
                                      .sum()));
      failures += held ? 0 : 1;
    }
    assertThat(failures).isLessThanOrEqualTo(draws / 20);
  }

  /** All rows then see one number, so the bounds are its weighted mean ± χ times its error. */
  @Test
  void aKernelOfOneShapeGivesTheTextbookInterval() {
    Kernel flat =
        new Kernel() {
          @Override
          public String label() {
            return "one shape";
          }

          @Override
          public double at(double omega, double sigmaR, double sigmaI) {
            return 1 / (1 + omega * omega);
          }
        };
    double[] values = new double[16];
    double[] errors = new double[16];
    Arrays.fill(values, 3);
    Arrays.fill(errors, 0.04);
    Problem problem =
        Problem.of(
            Transform.of(new Interval(0, 15).points(16), 2, values)
                .withErrors(errors)
                .withKernel(flat),
            0);
    Bounds found = bounds(problem, Weight.of("K", w -> flat.at(w, 0, 0)).over(0, INFINITE));
    assertThat(found.lower()).isBetween(3 - 0.0197, 3 - 0.019599);
    assertThat(found.upper()).isBetween(3 + 0.019599, 3 + 0.0197);
  }

  @ParameterizedTest
  @ValueSource(doubles = {17.03, 17.29, 17.777})
  void aLineUnderAWeightNarrowerThanTheGridIsNotMissed(double energy) {
    Transform data =
        GammaResponse.noisy(
            Lorentz.ofLines(List.of(Line.of(energy, 2)), EXACT.sigmaR(), 4), 1e-3, 2);
    Bounds found =
        bounds(
            Problem.of(data, 5),
            Weight.of("spike", w -> Math.exp(-Math.pow((w - energy) / 0.02, 2))).over(5, 60));
    assertThat(found.upper()).isBetween(2.0, 2.02);
  }

  @Test
  void aWeightThatOutlastsTheKernelNeedsATotal() {
    Bounds open = bounds(NOISY, ONE.over(5, INFINITE));
    assertThat(open.upper()).isInfinite();
    assertThat(open.lower()).isBetween(0.99, 1.0);
    assertThat(open.reason()).contains("outlasts");
    assertThat(bounds(NOISY, Weight.of("w^-1.9", w -> Math.pow(w, -1.9)).over(5, INFINITE)).upper())
        .isInfinite();
    assertThat(bounds(NOISY, Weight.of("w^-2", w -> 1 / (w * w)).over(5, INFINITE)).upper())
        .isFinite();
    assertHolds(bounds(NOISY.withTotal(1), ONE.over(30, INFINITE)), 1 - TRUTH.below(30), 2);
  }

  @Test
  void aWeightWithAPoleHasNoBoundOnThatSide() {
    Bounds found = bounds(NOISY, Weight.of("pole", w -> 1 / (w - 20.123)).over(5, 60));
    assertThat(List.of(-found.lower(), found.upper())).containsOnly(INFINITE);
  }

  @Test
  void thereAreNoneForASignedResponseOrIfNothingFits() {
    assertThat(bounds(NOISY.asSigned(), ONE).reason()).contains("signed");
    assertThat(bounds(Problem.of(NOISY.transform(), 10), ONE).kind()).isEqualTo(Bounds.Kind.NO_FIT);
  }

  @Test
  void polesAndKnownLinesCount() {
    double[] values = EXACT.values();
    Vectors.addScaled(
        values,
        1,
        Lorentz.ofLines(List.of(Line.of(1, 0.5), Line.of(-3, 2)), EXACT.sigmaR(), 4).values());
    Problem problem =
        Problem.of(GammaResponse.noisy(EXACT.withValues(values), 1e-4, 3), 5)
            .withPole(1)
            .withKnownLine(-3, 2);
    assertHolds(bounds(problem, ONE.over(0, 2)), 0.5, 0.01);
    assertHolds(bounds(problem, ONE.over(-10, 60)), 2.5 + TRUTH.below(60), 0.01);
  }

  @Test
  void aCovarianceCounts() {
    // An error of 2% in the norm leaves the shape alone, and moves every integral by as much.
    Transform data = GammaResponse.noisy(EXACT, 1e-4, 4);
    double[][] matrix = new double[data.size()][data.size()];
    for (int i = 0; i < matrix.length; i++) {
      int row = i;
      Arrays.setAll(
          matrix[i], j -> EXACT.value(row) * EXACT.value(j) * (4e-4 + (row == j ? 1e-8 : 0)));
    }
    Bounds found = bounds(Problem.of(data.times(1.03).withCovariance(matrix), 5), ONE.over(5, 60));
    // χ is at most 13 for 141 rows.
    assertHolds(found, TRUTH.below(60), 2 * 13 * 0.02 + 0.03);
    assertThat(found.upper() - found.lower()).isGreaterThan(4 * 0.02);
  }

  @Test
  void aNarrowerWidthTightensABin() {
    Transform broad = GammaResponse.noisy(TRUTH.transform(Kernel.LORENTZ, 12), 1e-3, 5);
    Bounds alone = bounds(Problem.of(broad, 5), ONE.over(10, 22));
    Bounds joint =
        bounds(Problem.of(Transform.join(List.of(broad, NOISY.transform())), 5), ONE.over(10, 22));
    assertHolds(joint, TRUTH.below(22) - TRUTH.below(10), 0.5);
    assertThat(joint.upper() - joint.lower()).isLessThan(0.7 * (alone.upper() - alone.lower()));
  }

  @Test
  void estimatedErrorsAreLabelled() {
    Transform bare = Transform.of(EXACT.sigmaR(), 4, NOISY.transform().values());
    assertThat(bounds(NOISY, ONE).kind()).isEqualTo(Bounds.Kind.STATED_ERRORS);
    for (Transform data : List.of(bare, EXACT)) {
      Bounds found = bounds(Problem.of(data, 5), ONE.over(5, 60));
      assertThat(found.kind()).isEqualTo(Bounds.Kind.ESTIMATED_ERRORS);
      assertHolds(found, TRUTH.below(60), 0.01);
    }
  }

  @Test
  void theyScaleWithTheUnits() {
    Transform data = NOISY.transform();
    Transform scaled =
        Transform.of(Vectors.scaled(1e-6, data.sigmaR()), 4e-6, data.values())
            .withErrors(data.errors().orElseThrow())
            .times(1e80);
    assertThat(bounds(Problem.of(scaled, 5e-6), ONE.over(12e-6, 20e-6)).upper() / 1e68)
        .isCloseTo(bounds(NOISY, ONE.over(12, 20)).upper(), withinPercentage(0.1));
  }

  @Test
  void lanczosCoefficientsBoundTheirModel() {
    Spectrum run = TRUTH.lanczos(30);
    Problem problem = Sampling.of(run).withThreshold(5).problem();
    // At a Gauss node the strength below lies between two partial sums of the weights.
    List<Line> nodes = run.lines();
    double partial = nodes.stream().limit(4).mapToDouble(Line::strength).sum();
    Bounds atNode = bounds(problem, ONE.over(-INFINITE, nodes.get(4).energy() + 1e-4));
    assertThat(atNode.kind()).isEqualTo(Bounds.Kind.TRUNCATED_MODEL);
    assertThat(atNode.lower()).isGreaterThan(partial - 0.01);
    assertThat(atNode.upper()).isLessThan(partial + nodes.get(4).strength() + 0.01);
    for (double energy = 7; energy < 50; energy += 3.3) {
      assertHolds(bounds(problem, ONE.over(5, energy)), TRUTH.below(energy), 10);
    }
    // The Laplace transform of R is (1 + 4s)⁻³.
    assertHolds(
        bounds(problem, Weight.of("decay", w -> Math.exp((5 - w) / 20)).over(5, INFINITE)),
        Math.pow(1.2, -3),
        1e-3);
  }
}
