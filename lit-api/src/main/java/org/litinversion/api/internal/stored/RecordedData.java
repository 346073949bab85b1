package org.litinversion.api.internal.stored;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;

/**
 * All that is known of some data but their kernel, as a file or a sum of results holds them.
 *
 * @param resolutions straight between its points, and constant beyond them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RecordedData(
    String kind,
    Map<String, Double> parameters,
    String axis,
    double[] positions,
    double[] values,
    Optional<double[]> errors,
    Optional<double[][]> covariance,
    OptionalInt samples,
    Optional<Interval> support,
    Interval range,
    Curve resolutions)
    implements Data {
  @Override
  public double[] positions() {
    return positions.clone();
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public Optional<double[]> errors() {
    return errors.map(double[]::clone);
  }

  @Override
  public Optional<double[][]> covariance() {
    return covariance.map(
        rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
  }

  @Override
  public double resolution(double omega) {
    double[] known = resolutions.omega();
    return resolutions.at(Math.max(known[0], Math.min(known[known.length - 1], omega)));
  }

  @Override
  public double[] ofLine(double omega) {
    throw new InvalidInputException(
        "only the numbers of the "
            + kind
            + " data were kept, and not what a line would give; give the data themselves with"
            + " Problem.withData");
  }
}
