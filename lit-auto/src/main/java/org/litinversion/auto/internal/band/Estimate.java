package org.litinversion.auto.internal.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.internal.Normal;
import org.litinversion.auto.internal.inference.Ensemble;
import org.litinversion.auto.internal.inference.ProjectedData;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The distribution of the response, in the user's units: a Gaussian process with the ensemble's
 * mean, and the covariance of its posteriors about that mean, cut off at zero unless the response
 * is signed. The band is its central 95% at each energy, and the draws are samples of it.
 */
public final class Estimate {
  /** Fits with less weight than this change nothing visible. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Enough for 10% on the error of a moment. */
  private static final int DRAWS = 48;

  private static final long SEED = 1994;

  private final List<Double> poles;
  private final Units units;
  private final ResponseModel model;
  private final double least;
  private final double[] lineUnits;
  private final LinearisedFit[] fits;
  private final double[] meanWeights;
  private final double[] covarianceWeights;

  /** All draws are mostly asked for at one energy in turn, and share the work there. */
  private volatile @Nullable Place latest;

  private Estimate(
      Problem problem,
      Units units,
      ProjectedData data,
      LinearisedFit[] fits,
      double[] meanWeights,
      double[] covarianceWeights) {
    this.units = units;
    poles = problem.poles();
    model = data.model();
    least = problem.signed() ? Double.NEGATIVE_INFINITY : 0;
    lineUnits = Vectors.scaled(units.strength(), data.lineUnits());
    this.fits = fits;
    this.meanWeights = meanWeights;
    this.covarianceWeights = covarianceWeights;
  }

  public static Estimate of(Problem problem, Units units, ProjectedData data, Ensemble ensemble) {
    double[] ofMean = ensemble.meanWeights();
    double[] ofCovariance = ensemble.covarianceWeights();
    int[] kept =
        IntStream.range(0, ofMean.length)
            .filter(k -> ofMean[k] + ofCovariance[k] > NEGLIGIBLE)
            .toArray();
    return new Estimate(
        problem,
        units,
        data,
        Arrays.stream(kept)
            .mapToObj(k -> LinearisedFit.of(ensemble.fits().get(k), ensemble.opening()))
            .toArray(LinearisedFit[]::new),
        Vectors.select(ofMean, kept),
        Vectors.select(ofCovariance, kept));
  }

  private double mean(ToDoubleFunction<LinearisedFit> value) {
    double sum = 0;
    for (int k = 0; k < fits.length; k++) {
      sum += meanWeights[k] * value.applyAsDouble(fits[k]);
    }
    return sum;
  }

  private double deviation(
      ToDoubleFunction<LinearisedFit> value, ToDoubleFunction<LinearisedFit> deviation) {
    double mean = mean(value);
    double variance = 0;
    for (int k = 0; k < fits.length; k++) {
      double offset = value.applyAsDouble(fits[k]) - mean;
      double own = deviation.applyAsDouble(fits[k]);
      variance += covarianceWeights[k] * (offset * offset + own * own);
    }
    return Math.sqrt(variance);
  }

  /** The model at one x, with the response of each fit and its slope in f. */
  private final class Place {
    final double x;
    final ResponseModel.Point point;
    final double[] responses = new double[fits.length];
    final double[] slopes = new double[fits.length];

    Place(double x) {
      this.x = x;
      point = model.at(x);
      Arrays.setAll(responses, k -> fits[k].response(x, point));
      Arrays.setAll(slopes, k -> fits[k].slope(point));
    }

    double mean() {
      return Vectors.dot(meanWeights, responses);
    }
  }

  private Place at(double x) {
    Place last = latest;
    if (last == null || last.x != x) {
      last = new Place(x);
      latest = last;
    }
    return last;
  }

  private Response inUserUnits(ToDoubleFunction<Place> function) {
    double end = end();
    return omega -> {
      if (omega < units.threshold() || omega > end) {
        return 0;
      }
      double x = Math.min(units.x(omega), model.basis().end());
      return units.response() * Math.max(least, function.applyAsDouble(at(x)));
    };
  }

  /** The energy above which the continuum is zero. */
  public double end() {
    return Math.min(units.omega(model.basis().end()), units.scales().end());
  }

  public Response response() {
    return inUserUnits(Place::mean);
  }

  /** The fitted lines, with their errors. */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < lineUnits.length; k++) {
      int index = model.size() + k;
      ToDoubleFunction<LinearisedFit> value = fit -> fit.coefficient(index);
      lines.add(
          Line.of(poles.get(k), lineUnits[k] * mean(value))
              .withError(lineUnits[k] * deviation(value, fit -> fit.deviation(index))));
    }
    return lines;
  }

  public Band band() {
    double[] knots = model.basis().knots();
    // The envelope may vanish at the threshold, so the first place lies just above it.
    knots[0] = knots[1] / 1024;
    double[] places =
        DoubleStream.concat(
                Arrays.stream(knots),
                Arrays.stream(fits).flatMapToDouble(LinearisedFit::nearOpening))
            .filter(x -> x >= knots[0] && x <= model.basis().end())
            .sorted()
            .distinct()
            .toArray();
    Curve relative = Curve.of(places, Arrays.stream(places).map(this::overEnvelope).toArray());
    ToDoubleFunction<Place> halfWidth =
        place -> Normal.Z95 * place.point.envelope() * relative.at(Math.max(place.x, knots[0]));
    Random random = new Random(SEED);
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        inUserUnits(place -> place.mean() - halfWidth.applyAsDouble(place)),
        inUserUnits(place -> place.mean() + halfWidth.applyAsDouble(place)),
        Stream.generate(() -> draw(random)).limit(DRAWS).toList());
  }

  /** The standard deviation over the envelope, which is smooth enough to interpolate. */
  private double overEnvelope(double x) {
    ResponseModel.Point point = model.at(x);
    return deviation(fit -> fit.response(x, point), fit -> fit.deviation(x, point))
        / Math.max(Double.MIN_NORMAL, point.envelope());
  }

  /** The mean, and from each fit a draw of its posterior and a normal multiple of its offset. */
  private Band.Draw draw(Random random) {
    double[][] changes = new double[fits.length][];
    double[] offsets = new double[fits.length];
    for (int k = 0; k < fits.length; k++) {
      double share = Math.sqrt(covarianceWeights[k]);
      changes[k] = Vectors.scaled(share, fits[k].draw(random));
      offsets[k] = share * random.nextGaussian();
    }
    double rest = 1 - Arrays.stream(offsets).sum();
    double[] weights = new double[fits.length];
    Arrays.setAll(weights, k -> offsets[k] + rest * meanWeights[k]);
    List<Line> lines = new ArrayList<>();
    for (int j = 0; j < lineUnits.length; j++) {
      int index = model.size() + j;
      double strength = 0;
      for (int k = 0; k < fits.length; k++) {
        strength += weights[k] * fits[k].coefficient(index) + changes[k][index];
      }
      lines.add(Line.of(poles.get(j), lineUnits[j] * strength));
    }
    return new Band.Draw(
        inUserUnits(
            place -> {
              double sum = Vectors.dot(weights, place.responses);
              // Only a linear change keeps the integrals that the data fix.
              for (int k = 0; k < fits.length; k++) {
                sum +=
                    place.slopes[k] * place.point.latent(changes[k])
                        + fits[k].openingChange(place.x, changes[k]);
              }
              return sum;
            }),
        lines);
  }
}
