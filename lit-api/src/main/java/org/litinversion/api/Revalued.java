package org.litinversion.api;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Some data with other values. */
final class Revalued implements Data {
  private final Data source;
  private final double[] values;

  Revalued(Data source, double[] values) {
    this.source = source;
    this.values = values;
  }

  @Override
  public String kind() {
    return source.kind();
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public Optional<double[]> errors() {
    return source.errors();
  }

  @Override
  public Optional<double[][]> covariance() {
    return source.covariance();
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
