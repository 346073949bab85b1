package org.litinversion.validation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;

/** ∫ exp(−ωτ) R dω of the contract's peak, (x/10)³ exp(−x/4), with a relative error of 1e-6. */
record LaplaceOfPeak(double threshold) implements Data {
  private static final double LAST_TAU = 1;
  private static final double NOISE = 1e-6;

  @Override
  public String kind() {
    return "laplace";
  }

  @Override
  public double[] positions() {
    return new Interval(0, LAST_TAU).points(61);
  }

  private DoubleStream exact() {
    return Arrays.stream(positions())
        .map(tau -> 6e-3 * Math.exp(-threshold * tau) / Math.pow(tau + 0.25, 4));
  }

  @Override
  public double[] values() {
    Random random = new Random(4);
    return exact().map(value -> value * (1 + NOISE * random.nextGaussian())).toArray();
  }

  @Override
  public Optional<double[]> errors() {
    return Optional.of(exact().map(value -> NOISE * value).toArray());
  }

  @Override
  public double[] ofLine(double omega) {
    return Arrays.stream(positions()).map(tau -> Math.exp(-omega * tau)).toArray();
  }

  @Override
  public Interval range() {
    return new Interval(threshold, threshold + 60);
  }

  @Override
  public double resolution(double omega) {
    return 1 / LAST_TAU + (omega - threshold) / 2;
  }
}
