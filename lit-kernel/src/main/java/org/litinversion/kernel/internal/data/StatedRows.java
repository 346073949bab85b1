package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.MaskedRows;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.errors.SampleCovariance;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Rows of any kind but a table of L. Nothing is known of how they follow each other, so their
 * errors are the stated ones.
 *
 * @param taken the indices of these rows among those of the data
 * @param reach what the kernel of all those does
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StatedRows(Data data, Interval span, int[] taken, Reach reach) implements Rows {
  static StatedRows of(Problem problem) {
    int size = problem.data().values().length;
    Limit.OTHER_ROWS.require(size, InvalidInputException::new);
    return new StatedRows(
        problem.data(), problem.span(), IntStream.range(0, size).toArray(), Reach.of(problem));
  }

  @Override
  public double[] values() {
    return Vectors.select(data.values(), taken);
  }

  @Override
  public double[] column(double omega) {
    return Vectors.select(Reach.line(data, reach.peaks().length, omega), taken);
  }

  /** A row that is mostly noise has the size of its error. */
  @Override
  public double[] envelope() {
    double[] size = values();
    double[] errors = errors();
    double strength = strength();
    Arrays.setAll(
        size,
        i ->
            Math.max(
                errors[i],
                reach.changesSign().get(taken[i])
                    ? strength * reach.peaks()[taken[i]]
                    : Math.abs(size[i])));
    return size;
  }

  /** Noise proves no strength, unless there is nothing else. */
  @Override
  public double strength() {
    double[] values = data.values();
    double[] errors = Stated.errors(data);
    int surest = 0;
    double most = 0;
    for (int i = 0; i < values.length; i++) {
      if (reach.peaks()[i] > 0) {
        double sure = Math.abs(values[i]) - MaskedRows.SIGNIFICANT * errors[i];
        most = Math.max(most, sure / reach.peaks()[i]);
        surest = errors[surest] / reach.peaks()[surest] < errors[i] / reach.peaks()[i] ? surest : i;
      }
    }
    return Math.max(most, errors[surest] / reach.peaks()[surest]);
  }

  /** Such rows show no shape by themselves. */
  @Override
  public Response blurred(List<Line> known) {
    double level = strength() / span.length();
    return omega -> level;
  }

  @Override
  public double[] errors() {
    return Vectors.select(Stated.errors(data), taken);
  }

  @Override
  public boolean areStated() {
    return !Stated.lacksErrors(data);
  }

  @Override
  public double[] correlations() {
    return new double[taken.length];
  }

  @Override
  public double correlationLength() {
    return 0;
  }

  @Override
  public double meanCorrelation() {
    return 0;
  }

  /** Combinations that it calls exact get the error that they would have in independent rows. */
  @Override
  public Optional<Covariance> covariance() {
    return data.covariance()
        .map(
            all ->
                Covariance.of(
                    SampleCovariance.forFits(Vectors.select(all, taken), data.samples()),
                    errors(),
                    1));
  }

  @Override
  public Ripple ripple() {
    return Ripple.NONE;
  }

  @Override
  public int[] counted(Interval trusted) {
    return spaced();
  }

  @Override
  public Rows select(int[] some) {
    return new StatedRows(data, span, Arrays.stream(some).map(i -> taken[i]).toArray(), reach);
  }

  @Override
  public int[] spaced() {
    return IntStream.range(0, taken.length).toArray();
  }

  @Override
  public int[] blocks() {
    return IntStream.rangeClosed(0, taken.length).toArray();
  }

  @Override
  public Weighing compressed(double[] values, double[] errors) {
    return Weighing.of(this::column, values, errors);
  }

  @Override
  public Optional<Weighing> realPart(List<Line> known, double[] least) {
    return Optional.empty();
  }
}
