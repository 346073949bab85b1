package org.litinversion.auto.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;

/**
 * What one fit is given: all the data of a problem, or one window of a long table.
 *
 * @param units whose x = 0 is where the mesh starts
 * @param rows with the kernel of a line of the unit strength
 * @param patterns of error, which add up to any covariance
 * @param background further patterns, beside the errors of the rows
 * @param total the row of any known total, with the kernel of a line of strength 1
 * @param last the energy at which the mesh ends, or its tail starts
 * @param core the energies for which this fit answers
 */
public record Section(
    Problem problem,
    Units units,
    Weighing rows,
    List<double[]> patterns,
    List<double[]> background,
    Optional<Weighing> total,
    List<Double> poles,
    double last,
    Interval core) {
  /** All the data. */
  public static Section of(Problem problem) {
    Weighings weighings = Weighings.of(problem);
    Weighing rows = weighings.forLikelihood(Constants.RIPPLE_AS_NOISE);
    return new Section(
        problem,
        Units.of(problem),
        rows,
        weighings.patterns(),
        List.of(),
        weighings.totalBeside(rows),
        problem.poles(),
        problem.span().to(),
        problem.span());
  }

  /** With the same rows weighed in another way. */
  public Section withRows(Weighing other) {
    return new Section(problem, units, other, patterns, background, total, poles, last, core);
  }

  /** With one more row, whose error has a further part of this size. */
  public Section withRow(Weighing row, double doubt) {
    int count = rows.values().length;
    double[] own = new double[count + 1];
    own[count] = doubt;
    return new Section(
        problem,
        units,
        rows.followedBy(row),
        patterns,
        Stream.concat(background.stream().map(one -> Arrays.copyOf(one, count + 1)), Stream.of(own))
            .toList(),
        total,
        poles,
        last,
        core);
  }

  boolean hasOnset() {
    return core.from() == problem.threshold();
  }

  boolean hasTail() {
    return core.to() == problem.span().to();
  }

  /** The model of the response for data with some relative error. */
  ResponseModel model(double precision) {
    double reach = units.x(last);
    SplineBasis basis =
        hasOnset() || hasTail()
            ? SplineBasis.of(
                reach, (last - units.threshold()) / units.scales().typical(), precision)
            : SplineBasis.even(reach, precision);
    return new ResponseModel(
        basis,
        hasOnset() ? problem.thresholdExponent() : OptionalDouble.of(0),
        problem.signed(),
        new Interval(units.x(problem.threshold()), Math.max(1, units.x(problem.span().to()))));
  }
}
