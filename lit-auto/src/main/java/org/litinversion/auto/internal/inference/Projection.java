package org.litinversion.auto.internal.inference;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The map from whitened rows to the few directions in which a response can move them, strongest
 * first. It scales them so that noise levels are relative to the root mean square of the data. The
 * row of any known total comes before all, so that no level drops it.
 *
 * @param count the number of whitened rows
 */
record Projection(
    Weighing rows,
    int count,
    Optional<Weighing> total,
    Units units,
    GramSchmidt directions,
    double scale) {
  /** The number of rows that come before the directions. */
  int leading() {
    return total.isPresent() ? 1 : 0;
  }

  /** The data. */
  double[] target() {
    return of(1, rows.target(), total.map(Weighing::target));
  }

  /** A line of some strength at some x, from the whitened rows of one with the unit strength. */
  double[] line(double strength, double x, double[] column) {
    return of(strength, column, total.map(row -> row.column(units.omega(x))));
  }

  /**
   * Some sums of lines, each given as a function of the transform of a line at any x. They are
   * summed first, as that costs far less.
   */
  double[][] sums(Function<DoubleFunction<double[]>, double[][]> ofLines) {
    Function<Weighing, double[][]> terms = some -> ofLines.apply(x -> seen(some, units.omega(x)));
    double[][] white = terms.apply(rows);
    Optional<double[][]> first = total.map(terms);
    return IntStream.range(0, white.length)
        .mapToObj(j -> of(1, white[j], first.map(row -> row[j])))
        .toArray(double[][]::new);
  }

  /** A peak or a channel is cut off where the data confine R, as the response is. */
  private double[] seen(Weighing some, double omega) {
    boolean outside =
        units.scales().data().support().filter(all -> !all.contains(omega)).isPresent();
    return outside ? new double[some.target().length] : some.column(omega);
  }

  /** An error of the whitened rows, which leaves the total as it is. */
  double[] error(double[] white) {
    return of(1, white, Optional.empty());
  }

  private double[] of(double factor, double[] white, Optional<double[]> first) {
    double[] projected = new double[leading() + directions.size()];
    first.ifPresent(row -> projected[0] = row[0]);
    System.arraycopy(directions.project(white), 0, projected, leading(), directions.size());
    return Vectors.scaled(scale * factor, projected);
  }
}
