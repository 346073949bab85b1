package org.litinversion.auto.internal.decay;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.errors.Chance;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The whitened data, in the few directions that a response can reach.
 *
 * @param columns what each node gives at the size of the trend, then each pole at its prior's size
 * @param sizes those sizes: of R at the nodes, then of the poles' strengths
 * @param level the factor on the errors, which is above 1 if the rows scatter more than they state
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DecayRows(double[] target, double[][] columns, double[] sizes, double level) {
  static DecayRows of(Problem problem, LogAxis axis, Trend trend, Progress progress) {
    Weighings weighings = Weighings.of(problem);
    Weighing main = weighings.forLeastSquares();
    Weighing data = weighings.totalBeside(main).map(main::followedBy).orElse(main);
    double[][] lines =
        DoubleStream.concat(
                Arrays.stream(axis.map(axis::omega)),
                problem.poles().stream().mapToDouble(pole -> pole))
            .mapToObj(data::column)
            .toArray(double[][]::new);
    GramSchmidt reached = data.reached(lines, progress);
    double[] all = data.target();
    double[] target = reached.project(all);
    double[][] columns = Arrays.stream(lines).map(reached::project).toArray(double[][]::new);
    double[] sizes = sizes(target, columns, axis, trend);
    Arrays.setAll(
        columns,
        q -> Vectors.scaled(sizes[q] * (q < axis.size() ? axis.weight(q) : 1), columns[q]));
    // The curve through the nodes is no better than the floor, however precise the rows are.
    double floor = Weighings.FLOOR * Vectors.norm(target) / all.length;
    double rest = reached.removeFrom(all);
    return new DecayRows(
        target, columns, sizes, Math.max(floor, excess(rest * rest, all.length - target.length)));
  }

  /** The factor on the errors that a χ² of some degrees of freedom calls for beyond chance. */
  static double excess(double square, int freedom) {
    double size = Math.sqrt(square / freedom);
    return freedom > 0 && Chance.exceedsOne(size, freedom) ? size : 1;
  }

  /** The trend is as large as what the poles cannot explain. */
  private static double[] sizes(double[] target, double[][] columns, LogAxis axis, Trend trend) {
    int nodes = axis.size();
    double[] left = target.clone();
    double[] expected =
        Vectors.combine(
            axis.map(q -> axis.weight(q) * trend.values()[q]), Arrays.copyOf(columns, nodes));
    double whole = Vectors.norm(expected);
    if (columns.length > nodes) {
      GramSchmidt poles =
          GramSchmidt.pivoted(
              Arrays.copyOfRange(columns, nodes, columns.length), Weighings.FLOOR, Progress.none());
      poles.removeFrom(left);
      poles.removeFrom(expected);
    }
    double scale =
        Math.max(1, Vectors.norm(left)) / Math.max(Weighings.FLOOR * whole, Vectors.norm(expected));
    return IntStream.range(0, columns.length)
        .mapToDouble(
            q ->
                q < nodes
                    ? scale * trend.values()[q]
                    : Constants.SIZE_SPREAD * Vectors.norm(target) / Vectors.norm(columns[q]))
        .toArray();
  }

  /** With another factor on the errors. */
  DecayRows at(double factor) {
    return new DecayRows(target, columns, sizes, factor);
  }

  /** With other data. */
  DecayRows with(double[] values) {
    return new DecayRows(values, columns, sizes, level);
  }
}
