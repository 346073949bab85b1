package org.litinversion.spectra.internal.lines;

import java.util.List;
import java.util.function.DoubleFunction;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A table as overlapping stretches of energy, whose lines are fitted in turn while all others stand
 * still. Sweeps over them converge to the fit of the whole (Schwarz's alternating method). A short
 * table is a single stretch. For one thread.
 */
sealed interface Stretches permits Stretches.Whole, LongTable {
  Interval ANYWHERE = new Interval(-Double.MAX_VALUE / 2, Double.MAX_VALUE / 2);

  /** Least squares for the lines of one stretch, with errors of size 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Part(DoubleFunction<double[]> column, double[] target) {
    double[] residual(List<Line> lines) {
      double[] residual = target.clone();
      lines.forEach(
          line -> Vectors.addScaled(residual, -line.strength(), column.apply(line.energy())));
      return residual;
    }
  }

  /** With no lines yet. */
  static Stretches of(Problem problem, Interval range) {
    return LongTable.isLong(problem, range)
        ? LongTable.of(problem, range)
        : new Whole(WeightedData.of(problem));
  }

  /** Ascending. The first has no lower end, and the last no upper one. */
  List<Interval> ranges();

  /** The energies that a line may have. */
  Interval reach();

  /** Whether further sweeps are of no use, given the residual before and after each so far. */
  boolean isSettled(List<Double> residuals);

  /** What the lines of a stretch must fit, given those that it now holds. */
  Part part(Interval range, List<Line> own);

  /** Puts other lines in the place of some. */
  void replace(List<Line> before, List<Line> after);

  /** The norm of what the lines leave. */
  double residual();

  /** The norm of the data. */
  double norm();

  int rows();

  /** The residual as a share of the data. */
  default double misfit() {
    return residual() / norm();
  }

  /** The share that the errors account for. */
  default double precision() {
    return Math.sqrt(rows()) / norm();
  }

  /** All rows at once, with any covariance, real part and total. */
  final class Whole implements Stretches {
    private final WeightedData data;
    private List<Line> lines = List.of();

    Whole(WeightedData data) {
      this.data = data;
    }

    @Override
    public List<Interval> ranges() {
      return List.of(ANYWHERE);
    }

    @Override
    public Interval reach() {
      return ANYWHERE;
    }

    @Override
    public boolean isSettled(List<Double> residuals) {
      int last = residuals.size() - 1;
      return !Exchange.gains(residuals.get(last - 1), residuals.get(last), rows());
    }

    @Override
    public Part part(Interval range, List<Line> own) {
      return new Part(data::column, data.target());
    }

    @Override
    public void replace(List<Line> before, List<Line> after) {
      lines = after;
    }

    @Override
    public double residual() {
      return Vectors.norm(new Part(data::column, data.target()).residual(lines));
    }

    @Override
    public double norm() {
      return 1 / data.misfit(1);
    }

    @Override
    public int rows() {
      return data.size();
    }
  }
}
