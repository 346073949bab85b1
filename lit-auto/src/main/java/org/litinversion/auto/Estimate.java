package org.litinversion.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The ensemble's mean and its errors, in the user's units. The variance has three parts: that of
 * the mixture of posteriors; fine structure beyond the resolution, as the roughest prior allows it;
 * and, for a finite basis, the unknown spread of each line's strength over its neighbourhood.
 */
final class Estimate {
  /** 95% of a normal distribution lies within this many standard deviations. */
  private static final double Z95 = 1.96;

  /** Fits with less weight than this change nothing visible. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Measured cross sections need this many times the roughest posterior's deviation. */
  private static final double FINE_STRUCTURE = 2;

  /** This many features are only the height, position and shape of one peak. */
  private static final double FEW_FEATURES = 4.8;

  /** The power with which that doubt fades: to 1% at twice as many features. */
  private static final double FADING = 6;

  /** An error of the continuum shifts strength over a distance: this share of the range in √x. */
  private static final double SMEARING = 0.25;

  /** The weights of the variance at a point and around it; they give 95% on synthetic cases. */
  private static final double OWN = 0.25;

  private static final double SMEARED = 0.3;

  /** Twice the 1/6 of this second difference that averaging over one spacing of the lines adds. */
  private static final double BINNING = 1.0 / 3;

  /** Enough for 10% on the error of a moment. */
  private static final int DRAWS = 48;

  private static final long SEED = 1994;

  private final Problem problem;
  private final Units units;
  private final Shape shape;
  private final double[] lineUnits;
  private final Ensemble ensemble;
  private final Optional<Comb> comb;
  private final int[] members;
  private final Fit roughest;
  private final double fineStructure;

  Estimate(
      Problem problem, Units units, Observations data, Ensemble ensemble, Optional<Comb> comb) {
    this.problem = problem;
    this.units = units;
    this.ensemble = ensemble;
    this.comb = comb;
    shape = data.shape();
    lineUnits = Vectors.scaled(units.strength(), data.lineUnits());
    members =
        IntStream.range(0, ensemble.fits().size())
            .filter(k -> ensemble.weight(k) > NEGLIGIBLE)
            .toArray();
    roughest = ensemble.roughest();
    // Fine structure is likely if the response is rough where the data resolve it, and cannot be
    // judged if they resolve next to nothing.
    double unjudged = 1 / (1 + Math.pow(ensemble.best().features() / FEW_FEATURES, FADING));
    boolean sound = roughest.misfit() < ensemble.best().misfit() + Ladder.TOP;
    fineStructure = sound ? FINE_STRUCTURE * (square(ensemble.roughShare()) + unjudged) : 0;
  }

  private double mean(ToDoubleFunction<Fit> value) {
    double sum = 0;
    for (int k : members) {
      sum += ensemble.weight(k) * value.applyAsDouble(ensemble.fits().get(k));
    }
    return sum;
  }

  private double variance(ToDoubleFunction<Fit> value, ToDoubleFunction<Fit> deviation) {
    double mean = mean(value);
    return mean(
            fit -> square(value.applyAsDouble(fit) - mean) + square(deviation.applyAsDouble(fit)))
        + square(fineStructure * deviation.applyAsDouble(roughest));
  }

  private static double square(double value) {
    return value * value;
  }

  private double meanAt(double x) {
    Shape.Point point = shape.at(Math.min(x, shape.mesh().end()));
    return mean(fit -> point.response(fit.coefficients()));
  }

  private Response inUserUnits(DoubleUnaryOperator function) {
    Units scales = units;
    double end = end();
    return omega ->
        omega < scales.threshold() || omega > end
            ? 0
            : scales.response()
                * function.applyAsDouble(Math.min(scales.x(omega), shape.mesh().end()));
  }

  /** The energy above which the continuum is zero. */
  double end() {
    return units.omega(shape.mesh().end());
  }

  Response response() {
    return inUserUnits(this::meanAt);
  }

  /** The fitted lines, with their errors. */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < lineUnits.length; k++) {
      int index = firstLine() + k;
      double[] gradient = new double[index + 1];
      gradient[index] = 1;
      ToDoubleFunction<Fit> value = fit -> fit.coefficients()[index];
      lines.add(
          Line.of(problem.poles().get(k), lineUnits[k] * mean(value))
              .withError(
                  lineUnits[k] * Math.sqrt(variance(value, fit -> fit.deviation(gradient)))));
    }
    return lines;
  }

  private int firstLine() {
    return shape.mesh().size() + shape.trends();
  }

  /** The change of R if each line of a comb stood for the average over its neighbourhood. */
  private double binning(double x) {
    if (comb.isEmpty()) {
      return 0;
    }
    double half = comb.get().spacing(shape.mesh()) / 2;
    double root = Math.sqrt(x);
    DoubleUnaryOperator density = u -> Math.abs(u) * meanAt(u * u);
    return BINNING
        * (density.applyAsDouble(root + half)
            - 2 * density.applyAsDouble(root)
            + density.applyAsDouble(root - half))
        / Math.max(root, half);
  }

  private double varianceAt(double x) {
    Shape.Point point = shape.at(x);
    double[] gradient = point.gradient();
    ToDoubleFunction<Fit> value = fit -> point.response(fit.coefficients());
    return variance(value, fit -> point.slope(value.applyAsDouble(fit)) * fit.deviation(gradient))
        + square(binning(x));
  }

  Band band() {
    double[] knots = shape.mesh().knots();
    double[] variances = Arrays.stream(knots).map(this::varianceAt).toArray();
    double[] smeared = smeared(knots, variances);
    double[] halfWidths = new double[knots.length];
    Arrays.setAll(halfWidths, k -> Z95 * Math.sqrt(OWN * variances[k] + SMEARED * smeared[k]));
    Curve halfWidth = Curve.of(knots, halfWidths);
    double least = problem.signed() ? Double.NEGATIVE_INFINITY : 0;
    Random random = new Random(SEED);
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        inUserUnits(x -> Math.max(least, meanAt(x) - halfWidth.at(x))),
        inUserUnits(x -> meanAt(x) + halfWidth.at(x)),
        IntStream.range(0, DRAWS).mapToObj(k -> draw((k + 0.5) / DRAWS, random)).toList());
  }

  private double[] smeared(double[] knots, double[] variances) {
    double distance = SMEARING * Math.sqrt(shape.mesh().reach());
    double[] smeared = new double[knots.length];
    for (int k = 0; k < knots.length; k++) {
      double total = 0;
      for (int j = 0; j < knots.length; j++) {
        double weight =
            Math.exp(-square((Math.sqrt(knots[j]) - Math.sqrt(knots[k])) / distance) / 2);
        smeared[k] += weight * variances[j];
        total += weight;
      }
      smeared[k] /= total;
    }
    return smeared;
  }

  /**
   * A draw from the fit that holds a quantile of the weights. It is linear in the change of f,
   * since only then does it keep the integrals that the data fix; it may dip below zero.
   */
  private Band.Draw draw(double quantile, Random random) {
    int chosen = 0;
    for (double below = ensemble.weight(0); below < quantile; below += ensemble.weight(chosen)) {
      chosen++;
    }
    double[] centre = ensemble.fits().get(chosen).coefficients();
    double[] change = ensemble.fits().get(chosen).draw(random);
    double[] roughCentre = roughest.coefficients();
    double[] fine = Vectors.scaled(fineStructure, roughest.draw(random));
    double binned = random.nextGaussian();
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < lineUnits.length; k++) {
      int index = firstLine() + k;
      lines.add(
          Line.of(
              problem.poles().get(k),
              lineUnits[k] * (centre[index] + change[index] + fine[index])));
    }
    return new Band.Draw(
        inUserUnits(
            x -> {
              Shape.Point point = shape.at(x);
              double value = point.response(centre);
              return value
                  + point.slope(value) * point.latent(change)
                  + point.slope(point.response(roughCentre)) * point.latent(fine)
                  + binned * binning(x);
            }),
        lines);
  }
}
