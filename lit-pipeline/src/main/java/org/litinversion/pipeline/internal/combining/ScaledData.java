package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.stored.RecordedData;
import org.litinversion.kernel.internal.linear.Vectors;

/** Some data and their errors times a factor, under the same kernel. */
record ScaledData(Data source, double factor) implements Data {
  /** Of the same class as the data, where lit tells by the class what it can do with them. */
  static Data of(Data data, double factor) {
    if (data instanceof Transform table) {
      Transform sized = table.times(Math.abs(factor));
      return factor > 0 ? sized : negated(sized);
    }
    if (data instanceof ImaginaryTime correlator) {
      return correlator.times(factor);
    }
    if (data instanceof ChebyshevMoments moments) {
      return moments.times(factor);
    }
    ScaledData scaled = new ScaledData(data, factor);
    return data instanceof RecordedData kept
        ? new RecordedData(
            kept.kind(),
            kept.parameters(),
            kept.axis(),
            kept.positions(),
            scaled.values(),
            scaled.errors(),
            scaled.covariance(),
            kept.samples(),
            kept.support(),
            kept.range(),
            kept.resolutions())
        : scaled;
  }

  private static Transform negated(Transform table) {
    Transform turned = table.withValues(Vectors.scaled(-1, table.values()));
    return table
        .realPart()
        .map(real -> turned.withRealPart(Vectors.scaled(-1, real.values())))
        .orElse(turned);
  }

  @Override
  public double[] values() {
    return Vectors.scaled(factor, source.values());
  }

  @Override
  public Optional<double[]> errors() {
    return source.errors().map(errors -> Vectors.scaled(Math.abs(factor), errors));
  }

  @Override
  public Optional<double[][]> covariance() {
    return source
        .covariance()
        .map(
            rows ->
                Arrays.stream(rows)
                    .map(row -> Vectors.scaled(factor, Vectors.scaled(factor, row)))
                    .toArray(double[][]::new));
  }

  @Override
  public String kind() {
    return source.kind();
  }

  @Override
  public OptionalInt samples() {
    return source.samples();
  }

  @Override
  public double[] ofLine(double omega) {
    return source.ofLine(omega);
  }

  @Override
  public Optional<Interval> support() {
    return source.support();
  }

  @Override
  public Interval range() {
    return source.range();
  }

  @Override
  public double resolution(double omega) {
    return source.resolution(omega);
  }

  @Override
  public double[] positions() {
    return source.positions();
  }

  @Override
  public String axis() {
    return source.axis();
  }

  @Override
  public Map<String, Double> parameters() {
    return source.parameters();
  }
}
