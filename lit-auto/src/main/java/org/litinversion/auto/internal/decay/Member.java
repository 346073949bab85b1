package org.litinversion.auto.internal.decay;

import java.util.Random;
import java.util.stream.IntStream;
import org.litinversion.auto.internal.inference.GaussNewton;
import org.litinversion.auto.internal.inference.Posterior;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/** The likeliest response under one prior, with Laplace's approximation about it. */
record Member(DecayModel model, GaussNewton.Trial best, Posterior posterior) {
  /** The errors start at a hundredth of the data, and fall tenfold at a time to their own size. */
  static Member of(DecayModel model) {
    double[] start = new double[model.size()];
    double faint = Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE;
    for (double level = faint * Vectors.norm(model.rows().target());
        level > 2 * model.rows().level();
        level *= Conventions.NEGLIGIBLE) {
      start = descend(model.at(level), start, Conventions.STEPS).parameters();
    }
    GaussNewton.Trial best = descend(model, start, Conventions.STEPS * Conventions.STEPS);
    return new Member(model, best, Posterior.of(model.jacobian(best.coefficients())));
  }

  private static GaussNewton.Trial descend(DecayModel model, double[] start, int steps) {
    GaussNewton solver = new GaussNewton(model);
    GaussNewton.Trial now = solver.step(start).end();
    for (int step = 1; step < steps; step++) {
      GaussNewton.Trial before = now;
      now = solver.step(before.parameters()).end();
      if (before.loss() - now.loss() < Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE) {
        break;
      }
    }
    return now;
  }

  double logEvidence() {
    return -best.loss() / 2 - posterior.logVolume();
  }

  /** χ² in the directions that a response reaches. */
  double square() {
    return Vectors.dot(best.residual(), best.residual());
  }

  /** R at the nodes, then the poles' strengths. */
  double[] values() {
    return inUserUnits(model.amounts(best.coefficients()));
  }

  /** Their standard deviations. */
  double[] deviations() {
    return inUserUnits(
        places()
            .mapToDouble(
                q -> model.slope(best.coefficients(), q) * posterior.deviation(model.byPlace()[q]))
            .toArray());
  }

  /**
   * The share of a change at each node that the fit gives back there. Their sum is the number of
   * details that the data determine.
   */
  double[] determined() {
    return places()
        .mapToDouble(
            q -> {
              double slope = model.slope(best.coefficients(), q) / model.rows().level();
              double[] seen = Vectors.scaled(slope, model.rows().columns()[q]);
              return Vectors.dot(model.byPlace()[q], posterior.mean(posterior.standardise(seen)));
            })
        .toArray();
  }

  /**
   * The fit of shaken data under a shaken prior. Unlike a draw of the linear model it is never
   * negative and still fits the rows, so integrals that the data fix keep their small errors.
   */
  double[] draw(Random random) {
    DecayModel shaken = model.shaken(random);
    double[] start = best.parameters().clone();
    Vectors.addScaled(start, -1, shaken.centre());
    return inUserUnits(
        shaken.amounts(descend(shaken, start, 2 * Conventions.STEPS).coefficients()));
  }

  private IntStream places() {
    return IntStream.range(0, model.rows().sizes().length);
  }

  private double[] inUserUnits(double[] amounts) {
    return places().mapToDouble(q -> amounts[q] * model.rows().sizes()[q]).toArray();
  }
}
