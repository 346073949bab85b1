package org.litinversion.validation.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Response;

/** Kinds of response. The numbers are ranges, in MeV, that are typical of nuclei. */
public enum Family {
  /** One resonance, narrower than σ_I, with a slow tail. */
  RESONANCE,
  /** Two Gaussian peaks of different widths. */
  TWO_PEAKS,
  /** A peak far narrower than σ_I on a broad one. */
  NARROW,
  /** A peak just above the threshold, as in the photodisintegration of the deuteron. */
  THRESHOLD_PEAK,
  /** A second threshold, which makes a cusp. */
  SECOND_CHANNEL,
  /** A broad peak, and an elastic line below the threshold whose strength is to be fitted. */
  QUASI_ELASTIC,
  /** A giant resonance as measured: a table with a few per cent of fine structure. */
  GIANT,
  /** Such a table, with half its strength in narrow peaks, as in light nuclei. */
  FRAGMENTED;

  Model draw(Random random) {
    return switch (this) {
      case RESONANCE -> resonance(random);
      case TWO_PEAKS -> twoPeaks(random);
      case NARROW -> narrow(random);
      case THRESHOLD_PEAK -> thresholdPeak(random);
      case SECOND_CHANNEL -> secondChannel(random);
      case QUASI_ELASTIC -> quasiElastic(random);
      case GIANT -> measured(random, 0);
      case FRAGMENTED -> measured(random, 4);
    };
  }

  private static Model resonance(Random random) {
    Response peak = lorentzian(random.nextDouble(8, 20), random.nextDouble(2.5, 6));
    return Model.of(x -> onset(x, 4, 1.5) * peak.at(x), 1.5, 10, 65);
  }

  private static Model twoPeaks(Random random) {
    Response first = gaussian(random.nextDouble(15, 25), random.nextDouble(4, 7));
    Response second = gaussian(random.nextDouble(40, 60), random.nextDouble(10, 18));
    double ratio = random.nextDouble(0.5, 1.5);
    return Model.of(x -> onset(x, 5, 1.5) * (ratio * first.at(x) + second.at(x)), 1.5, 10, 105);
  }

  private static Model narrow(Random random) {
    Response peak = lorentzian(random.nextDouble(3, 15), random.nextDouble(0.6, 1.5));
    double height = random.nextDouble(0.5, 1.5);
    Response broad = hump(random.nextDouble(18, 26), 2);
    return Model.of(x -> onset(x, 2, 0.5) * (height * peak.at(x) + broad.at(x)), 0.5, 5, 75);
  }

  private static Model thresholdPeak(Random random) {
    double binding = random.nextDouble(1.5, 4);
    double tail = random.nextDouble(1.5, 2.5);
    return Model.of(x -> onset(x, binding, 1.5) / Math.pow(1 + x / binding, tail), 1.5, 5, 40);
  }

  private static Model secondChannel(Random random) {
    Response first = hump(random.nextDouble(7, 12), 1.5);
    Response second = hump(random.nextDouble(3, 7), 0.5);
    double opening = random.nextDouble(12, 28);
    double height = random.nextDouble(0.2, 0.8);
    return Model.of(
        x -> first.at(x) + (x > opening ? height * second.at(x - opening) : 0), 1.5, 5, 70);
  }

  private static Model quasiElastic(Random random) {
    Response peak = lorentzian(random.nextDouble(45, 75), random.nextDouble(18, 30));
    double shoulder = random.nextDouble(0.03, 0.15);
    Response continuum =
        x -> onset(x, 1, 0.5) * (Math.pow(peak.at(x), 2) + shoulder * Math.exp(-x / 30));
    return Model.of(continuum, 0.5, 10, 150)
        .with(Line.of(-random.nextDouble(2, 8), random.nextDouble(1, 6)));
  }

  private static Model measured(Random random, int fragments) {
    double top = random.nextDouble(12, 25);
    double centre = top * random.nextDouble(0.3, 0.5);
    Response giant = lorentzian(centre, random.nextDouble(2, 4));
    List<Response> parts = new ArrayList<>(List.of(giant));
    for (int k = 0; k < fragments; k++) {
      Response peak = lorentzian(centre + 3 * random.nextGaussian(), random.nextDouble(0.3, 0.9));
      double height = random.nextDouble(0.4, 2);
      parts.add(x -> height * peak.at(x));
    }
    double scatter = random.nextDouble(0.01, 0.05);
    double[] energies = new Interval(0, top).points(random.nextInt(50, 110));
    double[] values = new double[energies.length];
    for (int i = 0; i < values.length; i++) {
      double x = energies[i];
      double smooth = parts.stream().mapToDouble(part -> part.at(x)).sum();
      values[i] = onset(x, 2, 1) * smooth * Math.exp(scatter * random.nextGaussian());
    }
    Curve table = Curve.of(energies, values);
    Response continuum = x -> x <= top ? table.at(x) : table.at(top) * Math.pow(top / x, 3);
    return new Model(continuum, OptionalDouble.empty(), List.of(), random.nextDouble(2, 5), top);
  }

  private static double onset(double x, double scale, double exponent) {
    return Math.pow(x / (x + scale), exponent);
  }

  private static Response lorentzian(double centre, double halfWidth) {
    return x -> 1 / (1 + Math.pow((x - centre) / halfWidth, 2));
  }

  private static Response gaussian(double centre, double deviation) {
    return x -> Math.exp(-Math.pow((x - centre) / deviation, 2) / 2);
  }

  /** A power times an exponential, with its maximum of 1 at the centre. */
  private static Response hump(double centre, double power) {
    return x -> Math.pow(x / centre * Math.exp(1 - x / centre), power);
  }
}
