package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.io.Formula;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/** What holds for any measure and any formula, tried on seeded random ones. */
class IntegralPropertiesTest {
  private static final GammaResponse TRUTH = new GammaResponse(5);
  private static final Inversion AUTO = Lit.create().inversion("auto");

  /** A formula, and the same function written out in Java. */
  private record Term(String text, DoubleUnaryOperator function) {}

  /** One with a feature at some energy, of a width from 1e-6 to 10. */
  private static Term term(Random random, double at) {
    double width = Math.pow(10, random.nextDouble(-6, 1));
    double low = at - width * random.nextDouble();
    double high = low + width;
    double pace = random.nextDouble(0.1, 8);
    return switch (random.nextInt(7)) {
      case 0 ->
          new Term("step(w-" + low + ")*step(" + high + "-w)", w -> w >= low && w <= high ? 1 : 0);
      case 1 ->
          new Term(
              "exp(-((w-" + low + ")/" + width + ")^2)",
              w -> Math.exp(-Math.pow((w - low) / width, 2)));
      case 2 ->
          new Term(
              "1/(1+((w-" + low + ")/" + width + ")^2)",
              w -> 1 / (1 + Math.pow((w - low) / width, 2)));
      case 3 ->
          new Term(
              "max(0,1-abs(w-" + low + ")/" + width + ")",
              w -> Math.max(0, 1 - Math.abs(w - low) / width));
      case 4 -> new Term("tanh((w-" + low + ")/" + width + ")", w -> Math.tanh((w - low) / width));
      case 5 -> new Term("cos(" + pace + "*w)", w -> Math.cos(pace * w));
      default -> new Term("log(1+w^2)/" + pace, w -> Math.log(1 + w * w) / pace);
    };
  }

  private static Term formula(Random random, DoubleSupplier place) {
    Term a = term(random, place.getAsDouble());
    Term b = term(random, place.getAsDouble());
    double factor = random.nextDouble(-2, 2);
    DoubleUnaryOperator f = a.function;
    DoubleUnaryOperator g = b.function;
    return switch (random.nextInt(3)) {
      case 0 -> new Term("1+(" + factor + ")*" + a.text, w -> 1 + factor * f.applyAsDouble(w));
      case 1 -> new Term(a.text + "*" + b.text, w -> f.applyAsDouble(w) * g.applyAsDouble(w));
      default ->
          new Term(
              a.text + "+(" + factor + ")*" + b.text,
              w -> f.applyAsDouble(w) + factor * g.applyAsDouble(w));
    };
  }

  /** A few strong lines, with or without many weak ones. */
  private static List<Line> measure(Random random, int weak) {
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < 4 + weak; k++) {
      lines.add(Line.of(random.nextDouble(6, 50), random.nextDouble(0.1, 1) / (k < 4 ? 1 : weak)));
    }
    return lines;
  }

  /** The formulas have their features on the strong lines, where a miss costs most. */
  private static void assertHoldsRandomFormulas(Random random, List<Line> lines, Problem problem) {
    List<Term> terms =
        Stream.generate(() -> formula(random, () -> lines.get(random.nextInt(4)).energy()))
            .limit(5)
            .toList();
    List<Bounds> found =
        Steps.bounds(terms.stream().map(t -> Formula.weight(t.text).over(5, 55)).toList())
            .apply(problem);
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      double truth =
          lines.stream()
              .mapToDouble(l -> l.strength() * term.function.applyAsDouble(l.energy()))
              .sum();
      assertThat(truth).as(term.text).isBetween(found.get(k).lower(), found.get(k).upper());
      // No formula here exceeds 250 in size, and the strength is below 5.
      assertThat(found.get(k).upper() - found.get(k).lower()).as(term.text).isLessThan(2500);
    }
  }

  /** The rows are exact and their errors only stated, so no bound may fail even by chance. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theBoundsOfATableHoldTheTrueIntegral(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Line> lines = measure(random, seed % 2 * 200);
    Kernel kernel = List.of(Kernel.LORENTZ, Kernel.MIRROR, Kernel.GAUSS).get(seed % 3);
    Transform rows = new Forward(kernel).ofLines(lines, new Interval(1, 60).points(60), 6);
    Transform data =
        rows.withErrors(Vectors.scaled(Math.pow(10, -2 - seed / 2), ErrorModel.envelope(rows)));
    assertHoldsRandomFormulas(random, lines, Problem.of(data, 5));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 12, 25})
  void theBoundsOfLanczosStepsHoldTheIntegralOfTheWholeMatrix(int steps) {
    Random random = new Random(steps);
    List<Line> lines = measure(random, 60);
    assertHoldsRandomFormulas(
        random, lines, Sampling.of(lanczos(lines, steps)).withThreshold(5).problem());
  }

  /** Stieltjes' procedure on the lines. */
  private static Spectrum lanczos(List<Line> lines, int steps) {
    double total = lines.stream().mapToDouble(Line::strength).sum();
    List<double[]> basis = new ArrayList<>();
    basis.add(lines.stream().mapToDouble(line -> Math.sqrt(line.strength() / total)).toArray());
    double[] alpha = new double[steps];
    double[] beta = new double[steps];
    for (int n = 0; n < steps; n++) {
      double[] now = basis.get(n);
      double[] next =
          IntStream.range(0, now.length).mapToDouble(i -> lines.get(i).energy() * now[i]).toArray();
      alpha[n] = Vectors.dot(now, next);
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(earlier -> Vectors.addScaled(next, -Vectors.dot(earlier, next), earlier));
      }
      beta[n] = Vectors.norm(next);
      basis.add(Vectors.scaled(1 / beta[n], next));
    }
    return Spectrum.ofLanczos(alpha, beta).times(total);
  }

  static Stream<Result> results() {
    Problem noisy = Problem.of(GammaResponse.noisy(TRUTH.transform(Kernel.LORENTZ, 4), 1e-3, 7), 5);
    Result chain = AUTO.apply(Sampling.of(TRUTH.lanczos(25)).withThreshold(5).problem());
    Result later =
        AUTO.apply(Sampling.of(new GammaResponse(17).lanczos(20)).withThreshold(17).problem());
    return Stream.of(
        AUTO.apply(noisy),
        Lit.create().inversion("fridman").withNoiseBand(8, 1).apply(noisy),
        chain,
        Steps.sum().apply(List.of(chain, later)));
  }

  @ParameterizedTest
  @MethodSource("results")
  void integralsAddOverAdjacentRangesAndSurviveStoring(Result live, @TempDir Path folder)
      throws IOException {
    Random random = new Random(3);
    List<Weight> weights = new ArrayList<>();
    for (int k = 0; k < 12; k++) {
      Weight weight = Formula.weight(formula(random, () -> random.nextDouble(6, 50)).text);
      double cut = random.nextDouble(6, 50);
      weights.addAll(List.of(weight.over(0, cut), weight.over(cut, 60), weight.over(0, 60)));
    }
    weights.addAll(List.of(Weight.one(), Formula.weight("w"), Weight.polarisability(0)));
    Integrals fresh = Steps.integrateWithoutBounds(weights).apply(live);
    for (int k = 0; k < 36; k += 3) {
      assertThat(fresh.get(k).value() + fresh.get(k + 1).value())
          .as(fresh.get(k).name())
          .isCloseTo(fresh.get(k + 2).value(), within(1e-7));
    }

    Path file = folder.resolve("r.json");
    try (var out = Files.newBufferedWriter(file)) {
      ResultJson.write(Tabulation.of(live, new double[] {10, 20}), out);
    }
    Integrals stored = Steps.integrateWithoutBounds(weights).apply(ResultJson.read(file).result());
    for (int k = 0; k < weights.size(); k++) {
      Integral one = fresh.get(k);
      double error = one.error().orElseThrow();
      assertThat(stored.get(k).to()).isEqualTo(one.to());
      assertThat(stored.get(k).value())
          .as(one.name())
          .isCloseTo(one.value(), within(0.1 * error + 1e-9));
      assertThat(stored.get(k).error().orElseThrow())
          .as(one.name())
          .isCloseTo(error, within(0.1 * error + 1e-9));
    }
  }
}
