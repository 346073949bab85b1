package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Estimate;

/**
 * Weighs rational fits by how well others confirm them, and by how closely they follow the lines.
 * Each contour errs in its own way, so a fit's distance from the nearest of other contours
 * estimates its error. Agreement alone is not enough: fits of low order all pass over a narrow
 * resonance, and only their misfit shows it.
 */
record Consensus(List<Entry> entries) {
  /** The weights fall as this power of a fit's doubt. */
  private static final double POWER = 3;

  /**
   * The doubt is the error times this power of the misfit: eight digits outweigh a factor of 10.
   */
  private static final double CLOSENESS = 0.125;

  /**
   * A fit with its share of the weight.
   *
   * @param error its estimated L2 error, as a share of its norm
   * @param misfit its relative error on the far contour
   */
  record Entry(Sample sample, double error, double misfit, double weight) {
    RationalFit fit() {
      return sample.fit();
    }

    private Entry weighing(double share) {
      return new Entry(sample, error, misfit, share);
    }
  }

  /** Of the fits on all contours, the best first. */
  static Consensus of(
      Measure measure, Source source, boolean signed, Parallel parallel, Progress progress) {
    List<List<Sample>> contours =
        parallel.map(
            Contour.ALL.size(),
            progress.part(0, 0.7),
            c ->
                RationalFit.on(Contour.ALL.get(c), measure, source).stream()
                    .map(Sample::of)
                    .filter(one -> one.square() > 0 && Double.isFinite(one.square()))
                    .toList());
    // One point for each contour will do, since a misfit matters only by its order of magnitude.
    List<Complex> far =
        IntStream.range(0, contours.size())
            .mapToObj(i -> Contour.FAR.at((i + 0.5) / contours.size()).multiply(Complex.I))
            .toList();
    List<Complex> resolvent = far.stream().map(measure::resolvent).toList();
    List<Witnessed> all =
        parallel
            .map(
                contours.size(),
                progress.part(0.7, 1),
                c ->
                    contours.get(c).stream()
                        .map(
                            one ->
                                new Witnessed(
                                    one,
                                    nearest(one, contours, source.witnesses),
                                    misfit(one.fit(), far, resolvent) + source.precision))
                        .toList())
            .stream()
            .flatMap(List::stream)
            .toList();
    Consensus many = of(all, source.witnesses, signed);
    if (many.error() < Conventions.UNSEEN) {
      return many;
    }
    // Few contours pass a narrow resonance at the right height, but they cannot agree on one by
    // chance.
    Consensus few = of(all, Source.FEWEST_WITNESSES, signed);
    return Noise.UNDERSTATED * few.doubt() < many.doubt()
            && Poles.stable(few).stream().anyMatch(Poles.Stable::isKnown)
        ? few
        : many;
  }

  private static Consensus of(List<Witnessed> all, int witnesses, boolean signed) {
    List<Entry> ranked =
        all.stream()
            .map(one -> one.entry(witnesses, signed))
            .filter(entry -> entry.weight > 0)
            .sorted(Comparator.comparingDouble(entry -> -entry.weight))
            .toList();
    if (ranked.isEmpty()) {
      throw new InversionException("no rational function follows this spectrum");
    }
    // Later fits have next to no weight.
    List<Entry> best = ranked.subList(0, Math.min(ranked.size(), 2 * Contour.ALL.size()));
    double sum = best.stream().mapToDouble(Entry::weight).sum();
    return new Consensus(best.stream().map(entry -> entry.weighing(entry.weight / sum)).toList());
  }

  /** A fit with its squared distances from the nearest fits of other contours, ascending. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Witnessed(Sample sample, double[] nearest, double misfit) {
    Entry entry(int witnesses, boolean signed) {
      double unconfirmed =
          Arrays.stream(nearest, 0, witnesses)
              .filter(Double::isFinite)
              .average()
              .orElse(sample.square());
      double error =
          (Math.sqrt(unconfirmed) + (signed ? 0 : Math.sqrt(sample.negativeSquare())))
                  / Math.sqrt(sample.square())
              + Math.ulp(1.0);
      return new Entry(sample, error, misfit, Math.pow(doubt(error, misfit), -POWER));
    }
  }

  private static double[] nearest(Sample one, List<List<Sample>> contours, int witnesses) {
    // The nearest contours so far, ascending. The first will be the fit's own.
    double[] nearest = new double[witnesses + 1];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (List<Sample> contour : contours) {
      for (Sample other : contour) {
        nearest[witnesses] =
            Math.min(nearest[witnesses], one.squareFrom(other, nearest[witnesses]));
      }
      Arrays.sort(nearest);
    }
    return Arrays.copyOfRange(nearest, 1, nearest.length);
  }

  private static double misfit(RationalFit fit, List<Complex> far, List<Complex> resolvent) {
    double[] errors = new double[far.size()];
    Arrays.setAll(
        errors, i -> fit.resolvent(far.get(i)).divide(resolvent.get(i)).subtract(1).abs());
    return Vectors.norm(errors) / Math.sqrt(errors.length);
  }

  /** The mean estimated error. */
  double error() {
    return entries.stream().mapToDouble(entry -> entry.weight * entry.error).sum();
  }

  /** That error, times the power of the misfits' geometric mean. */
  double doubt() {
    return doubt(
        error(), Math.exp(entries.stream().mapToDouble(e -> e.weight * Math.log(e.misfit)).sum()));
  }

  private static double doubt(double error, double misfit) {
    return error * Math.pow(misfit, CLOSENESS);
  }

  /** The fits that hold the first half of the weight. */
  List<Entry> leaders() {
    int count = 0;
    for (double sum = 0; sum < 0.5; count++) {
      sum += entries.get(count).weight;
    }
    return entries.subList(0, count);
  }

  /** The weighted mean, with each fit's departure from it as a mode. */
  Estimate on(Nodes nodes) {
    double[][] values =
        entries.stream().map(e -> nodes.map(i -> e.fit().at(nodes.k(i)))).toArray(double[][]::new);
    double[] mean = Vectors.combine(entries.stream().mapToDouble(Entry::weight).toArray(), values);
    double size = nodes.norm(mean, 1);
    List<double[]> modes = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      Entry entry = entries.get(j);
      Vectors.addScaled(values[j], -1, mean);
      // A doubtful fit's own spikes say nothing about the error of the mean.
      double own = nodes.norm(values[j], 1);
      double most = Normal.Z95 * entry.error * size;
      modes.addAll(
          nodes.shifted(
              Vectors.scaled(Math.sqrt(entry.weight) * (own > most ? most / own : 1), values[j])));
    }
    // Their agreement does not tell where they are all off together.
    return new Estimate(mean, modes).with(nodes.waves(error(), mean));
  }
}
