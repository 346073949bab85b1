package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.SampleCovariance;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Rows whose covariance comes from few samples, for a χ² with a true confidence. A smooth model of
 * the noise picks a few combinations of the rows. They hardly depend on the noise of the
 * covariance, so Hotelling's T² holds in them. A wrong model costs sharpness, and no confidence.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SampledRows(DoubleFunction<double[]> kernel, double[] values, SampleCovariance covariance) {
  /** The kernel is sampled at this share of the distance over which it is smooth. */
  private static final double CELL = 0.25;

  /** Beyond this many times the span of the data, it adds no direction. */
  private static final double FAR = 10;

  /** Energies whose lines give all that a response can. */
  static double[] energies(Problem problem) {
    Scales scales = Scales.of(problem);
    double last = Math.min(scales.end(), problem.span().to() + FAR * problem.span().length());
    DoubleStream.Builder energies = DoubleStream.builder();
    for (double at = problem.threshold(); at < last; at += CELL * scales.smoothOver(at)) {
      energies.add(at);
    }
    problem.poles().forEach(energies::add);
    problem.knownLines().stream().map(Line::energy).forEach(energies::add);
    return energies.build().toArray();
  }

  /** In the directions that lines at some energies reach, with errors widened from T² to χ². */
  Weighing weighing(double[] energies, double confidence) {
    double[][] combinations = combinations(energies);
    int count = combinations.length;
    double[][] projected = new double[count][];
    Arrays.setAll(
        projected,
        k -> Vectors.project(combinations, Vectors.combine(combinations[k], covariance.matrix())));
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < k; j++) {
        projected[k][j] = projected[j][k];
      }
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    Covariance within = Covariance.of(projected, ones, 1);
    double widening = SampleCovariance.widening(count, covariance.samples(), confidence);
    return new Weighing(
        kernel,
        values,
        Vectors.scaled(widening, covariance.errors()),
        new Whitening(
            rows ->
                Vectors.scaled(1 / widening, within.whiten(Vectors.project(combinations, rows))),
            white ->
                Vectors.combine(
                    Vectors.scaled(1 / widening, within.pullBack(white)), combinations)));
  }

  /** Those that matter most, and at most one for two samples, beyond which T² grows fast. */
  private double[][] combinations(double[] energies) {
    double[] errors = covariance.smoothErrors();
    double[] kept = new double[errors.length];
    Arrays.fill(kept, 1, kept.length, covariance.neighbourCorrelation());
    Weighing model = new Weighing(kernel, values, errors, Whitening.of(errors, kept));
    double[][] columns = Arrays.stream(energies).mapToObj(model::column).toArray(double[][]::new);
    return Arrays.stream(model.reached(columns, Progress.none()).vectors())
        .limit(covariance.samples() / 2)
        .map(model.whitening().transpose())
        .toArray(double[][]::new);
  }
}
