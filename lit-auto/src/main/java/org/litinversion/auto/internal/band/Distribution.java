package org.litinversion.auto.internal.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.Line;
import org.litinversion.api.internal.Normal;
import org.litinversion.auto.internal.inference.Ensemble;
import org.litinversion.auto.internal.inference.Fit;
import org.litinversion.auto.internal.inference.ProjectedData;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The distribution of the response: a Gaussian process with the ensemble's mean, and the covariance
 * of its posteriors about that mean, cut off at zero unless the response is signed. The band is its
 * central 95% at each energy, and the draws are samples of it. No curve refers back to this class.
 */
public final class Distribution {
  private final List<Double> poles;
  private final double[] lineUnits;
  private final List<Fit> posteriors;
  private final LinearisedFit[] fits;
  private final double[] meanWeights;
  private final double[] covarianceWeights;
  private final Mixture mixture;

  private Distribution(
      ProjectedData data,
      List<Fit> posteriors,
      LinearisedFit[] fits,
      double[] meanWeights,
      double[] covarianceWeights) {
    Section section = data.section();
    poles = section.poles();
    lineUnits = Vectors.scaled(section.units().strength(), data.lineUnits());
    this.posteriors = posteriors;
    this.fits = fits;
    this.meanWeights = meanWeights;
    this.covarianceWeights = covarianceWeights;
    mixture = new Mixture(section.units(), section.problem().signed(), fits, meanWeights);
  }

  public static Distribution of(ProjectedData data, Ensemble ensemble) {
    return new Distribution(
        data,
        ensemble.fits(),
        ensemble.fits().stream().map(LinearisedFit::of).toArray(LinearisedFit[]::new),
        ensemble.meanWeights(),
        ensemble.covarianceWeights());
  }

  /**
   * Its mean, band and draws. Windows need draws that are independent, and so seeds that differ.
   */
  public Estimate estimate(long seed) {
    return new Estimate(
        mixture.response(place -> place.mean),
        mixture.end(),
        IntStream.range(0, poles.size()).mapToObj(this::line).toList(),
        band(new Random(new SplittableRandom(seed).nextLong())));
  }

  /** The root mean square distance from a mean, given each fit's value and standard deviation. */
  private double deviation(double mean, IntToDoubleFunction value, IntToDoubleFunction deviation) {
    double variance = 0;
    for (int k = 0; k < fits.length; k++) {
      double offset = value.applyAsDouble(k) - mean;
      double own = deviation.applyAsDouble(k);
      variance += covarianceWeights[k] * (offset * offset + own * own);
    }
    return Math.sqrt(variance);
  }

  private Line line(int j) {
    double mean =
        IntStream.range(0, fits.length).mapToDouble(k -> meanWeights[k] * fits[k].line(j)).sum();
    double error =
        deviation(mean, k -> fits[k].line(j), k -> posteriors.get(k).deviation(fits[k].indexOf(j)));
    return Line.of(poles.get(j), lineUnits[j] * mean).withError(lineUnits[j] * error);
  }

  private Band band(Random random) {
    SplineBasis basis = fits[0].model().basis();
    double[] knots = basis.knots();
    // The envelope may vanish at the threshold, so the first place lies just above it.
    double first = knots[1] * ResponseModel.LEVELLING;
    knots[0] = first;
    double[] places =
        DoubleStream.concat(
                Arrays.stream(knots), Arrays.stream(fits).flatMapToDouble(LinearisedFit::places))
            .filter(x -> x >= first && x <= basis.end())
            .sorted()
            .distinct()
            .toArray();
    Curve relative = Curve.of(places, Arrays.stream(places).map(this::overEnvelope).toArray());
    ToDoubleFunction<Mixture.Place> halfWidth =
        place -> Normal.Z95 * place.envelope * relative.at(Math.max(place.x, first));
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        mixture.response(place -> place.mean - halfWidth.applyAsDouble(place)),
        mixture.response(place -> place.mean + halfWidth.applyAsDouble(place)),
        Stream.generate(() -> draw(random)).limit(Conventions.DRAWS).toList());
  }

  /** The standard deviation over the envelope, which is smooth enough to interpolate. */
  private double overEnvelope(double x) {
    Mixture.Place place = mixture.at(x);
    return deviation(
            place.mean,
            k -> place.values[k].response,
            k -> posteriors.get(k).deviation(place.values[k].gradient()))
        / Math.max(Double.MIN_NORMAL, place.envelope);
  }

  /** The mean, and from each fit a draw of its posterior and a normal multiple of its offset. */
  private Band.Draw draw(Random random) {
    double[][] changes = new double[fits.length][];
    double[] offsets = new double[fits.length];
    for (int k = 0; k < fits.length; k++) {
      double share = Math.sqrt(covarianceWeights[k]);
      changes[k] = Vectors.scaled(share, posteriors.get(k).draw(random));
      offsets[k] = share * random.nextGaussian();
    }
    double rest = 1 - Arrays.stream(offsets).sum();
    double[] weights = new double[fits.length];
    Arrays.setAll(weights, k -> offsets[k] + rest * meanWeights[k]);
    List<Line> lines = new ArrayList<>();
    for (int j = 0; j < lineUnits.length; j++) {
      double strength = 0;
      for (int k = 0; k < fits.length; k++) {
        strength += weights[k] * fits[k].line(j) + changes[k][fits[k].indexOf(j)];
      }
      lines.add(Line.of(poles.get(j), lineUnits[j] * strength));
    }
    return new Band.Draw(
        mixture.response(
            place -> {
              double sum = 0;
              // Only a linear change keeps the integrals that the data fix.
              for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * place.values[k].response + place.values[k].change(changes[k]);
              }
              return sum;
            }),
        lines);
  }
}
