package org.litinversion.io.internal.tables;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Stated;

/** Reads columns as data that have no σ_R and σ_I. */
public final class DataTable {
  private final Columns table;
  private final Optional<Columns> covariance;

  public DataTable(Columns table, Optional<Columns> covariance) {
    this.table = table;
    this.covariance = covariance;
  }

  /** Under the thermal kernel if there is a β, and else under the Laplace kernel. */
  public ImaginaryTime correlator(OptionalDouble beta) {
    return read(
        Form.CORRELATOR,
        (tau, values) ->
            beta.isPresent()
                ? ImaginaryTime.thermal(beta.getAsDouble(), tau, values)
                : ImaginaryTime.laplace(tau, values),
        ImaginaryTime::withErrors,
        ImaginaryTime::withCovariance);
  }

  public ChebyshevMoments moments(Interval interval) {
    return read(
        Form.MOMENTS,
        (orders, values) -> {
          for (int n = 0; n < orders.length; n++) {
            if (orders[n] != n) {
              throw new InvalidInputException(
                  "the moments must be numbered 0, 1, 2 and so on, but "
                      + Words.brief(orders[n])
                      + " stands in place of "
                      + n);
            }
          }
          return ChebyshevMoments.of(interval, values);
        },
        ChebyshevMoments::withErrors,
        ChebyshevMoments::withCovariance);
  }

  private <D extends Data> D read(
      Form form,
      BiFunction<double[], double[], D> of,
      BiFunction<D, double[], D> withErrors,
      BiFunction<D, double[][], D> withCovariance) {
    MeasuredRows measured = new MeasuredRows(table, table.as(form), form);
    covariance.ifPresent(measured::requireSize);
    int[] order = covariance.map(measured::order).orElseGet(measured::order);
    double[] positions = measured.position.at(order);
    double[] values = measured.value.at(order);
    D bare = table.named(() -> of.apply(positions, values));
    if (covariance.isEmpty()) {
      return measured
          .errors(order)
          .map(e -> table.named(() -> withErrors.apply(bare, e)))
          .orElse(bare);
    }
    double[][] matrix = MeasuredRows.matrix(covariance.get(), order);
    D full = covariance.get().named(() -> withCovariance.apply(bare, matrix));
    measured.requireDiagonal(order, Stated.errors(full));
    return full;
  }
}
