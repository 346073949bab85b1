package org.litinversion.pipeline.internal.integrals;

import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Remedy;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.Words;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.pipeline.internal.weights.Origin;

/** The energies at which a weight is infinite, and whether an integral across them has a value. */
final class Singularities {
  /** Powers are measured over this factor in the distance. */
  static final double STEP = 4;

  /**
   * A power within this of −1 cannot be told from a divergence, and one within it of 0 from none.
   */
  static final double MARGIN = 0.05;

  /** The power of a singularity is measured this many of the shortest panels away from it. */
  private static final double BESIDE = 1024;

  private Singularities() {}

  /** A level that misses a pole of the weight by its rounding alone would give any number. */
  static void requireNoneAtLevels(EnclosedWeight weight, Result result, Origin origin) {
    for (Line line : result.lines()) {
      double energy = line.energy();
      double reach = origin.reach(energy);
      if (line.strength() != 0
          && weight.at(energy) != 0
          && ((Math.abs(energy) <= origin.reach(0) && Double.isInfinite(weight.at(0)))
              || (energy < result.problem().threshold()
                  && Double.isInfinite(
                      weight.over(energy - reach, energy + reach).values().size())))) {
        throw new InvalidInputException(
                "the weight "
                    + weight.weight().name()
                    + " is infinite at the level at w = "
                    + Words.brief(energy)
                    + ", to within the precision of its energy; start the range above it")
            .withRemedies(Remedy.Kind.RANGE);
      }
    }
  }

  /** What lies too near a singularity for doubles to reach, from its power on either side. */
  static double missedAt(
      EnclosedWeight weight, Response response, Interval point, double from, double to) {
    double missed = 0;
    for (int side = -1; side <= 1; side += 2) {
      double x = side * BESIDE * point.length();
      if (point.from() + STEP * x > from && point.from() + STEP * x < to) {
        Response product = omega -> where(weight::finiteAt, omega, response.at(omega));
        double power = power(product, point.from(), x);
        if (!converges(power)) {
          throw diverges(weight, "w = " + Words.brief(point.from()));
        }
        missed +=
            Double.isFinite(power)
                ? Math.abs(x * product.at(point.from() + x))
                    * Math.pow(BESIDE, -power - 1)
                    / (power + 1)
                : 0;
      }
    }
    return missed;
  }

  /** f R, which is zero where R is, whatever f may be there. */
  static double where(Response f, double omega, double value) {
    return value == 0 ? 0 : value * f.at(omega);
  }

  /** The power of |g| in the distance from a point, from x on; x may be negative. */
  static double power(Response function, double point, double x) {
    return Math.log(Math.abs(function.at(point + STEP * x) / function.at(point + x)))
        / Math.log(STEP);
  }

  /** Whether a power leaves an integral that can be told from an infinite one. */
  static boolean converges(double power) {
    return !(power < MARGIN - 1);
  }

  static InvalidInputException diverges(EnclosedWeight weight, String where) {
    return new InvalidInputException(
        "the integral of " + weight.weight().name() + " diverges at " + where);
  }
}
