package org.litinversion.validation.synthetic;

import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.validation.Benchmark;

/** Draws benchmarks. One seed gives one response of a family, whatever the flaw. */
public final class Synthetic {
  private Synthetic() {}

  /** A response of the family, and 150 to 250 points of its transform with that flaw. */
  public static Benchmark draw(Family family, Flaw flaw, long seed) {
    // Neighbouring seeds of Random start alike, so they are mixed first.
    Random random = new Random(new SplittableRandom(seed).nextLong() + family.name().hashCode());
    Model model = family.draw(random);
    double last = model.top() + model.sigmaI() * random.nextDouble(2.5, 5);
    double[] sigmaR = new Interval(-2 * model.sigmaI(), last).points(random.nextInt(150, 251));
    Problem problem = Problem.of(flaw.transform(model, sigmaR, random), 0);
    if (model.exponent().isPresent()) {
      problem = problem.withThresholdExponent(model.exponent().getAsDouble());
    }
    for (Line line : model.lines()) {
      problem = problem.withPole(line.energy());
    }
    return new Benchmark(
        (family + "." + flaw + "." + seed).toLowerCase(Locale.ROOT),
        problem,
        omega -> omega < 0 ? 0 : model.continuum().at(omega),
        new Interval(0, model.top()));
  }
}
