package org.litinversion.auto.internal.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.curves.Refinement;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * One window of a long table. It fits a share of the response to its own rows, less what a sketch
 * of all the rest adds to them.
 */
record Window(Section whole, LongTable data, Seams seams, int index) {
  /** The energies between its seams. */
  Interval core() {
    return widened(0);
  }

  /** The σ_R at which its fit is held against a sketch. Around the threshold, R is known best. */
  Interval probe() {
    double from = Math.max(data.table().range().from(), data.threshold() - seams.half());
    return index == 0 ? new Interval(from, from + seams.half()) : core();
  }

  private Interval widened(double by) {
    Interval span = whole.problem().span();
    return new Interval(
        Math.max(span.from(), seams.from(index) - by), Math.min(span.to(), seams.to(index) + by));
  }

  /** Its share of the result. */
  double share(double omega) {
    return seams.share(index, omega);
  }

  /** The share that it fits, which is all of R wherever much of the result is its own. */
  double fitted(double omega) {
    return seams.widened(index, omega, shift());
  }

  private double shift() {
    return seams.half() / 2;
  }

  /** Its share of an estimate as lines, and then that of each draw. */
  List<List<Line>> lines(Estimate estimate) {
    double end = Math.min(estimate.end(), seams.to(index) + seams.half());
    Grid rule =
        Grid.panels(
            Refinement.edges(
                estimate.response(),
                Grid.edges(widened(seams.half()), data.table().sigmaI(), end),
                data.precision() * Conventions.NEGLIGIBLE));
    return Stream.concat(
            Stream.of(new Band.Draw(estimate.response(), estimate.lines())),
            estimate.band().draws().stream())
        .map(
            one ->
                Stream.concat(Sketch.lines(rule, one.response()).stream(), one.lines().stream())
                    .map(line -> Line.of(line.energy(), share(line.energy()) * line.strength()))
                    .toList())
        .toList();
  }

  /**
   * What its fit is given.
   *
   * @param doubt how far L is in doubt through the tail, which a smooth offset of R makes up for
   */
  Section section(Sketch sketch, double doubt) {
    Problem problem = whole.problem();
    double margin = shift() + seams.half();
    // Its rows reach as far as its share, or strength at the edge could stand in for some within.
    int[] rows =
        data.between(Math.max(lowestRow(), seams.from(index) - margin), seams.to(index) + margin);
    DoubleFunction<double[]> kernel = data.kernel(rows);
    double[] values = sketch.residual(rows);
    for (Line line :
        sketch.between(seams.from(index) - margin, seams.to(index) + margin).toList()) {
      Vectors.addScaled(
          values, fitted(line.energy()) * line.strength(), kernel.apply(line.energy()));
    }
    double[] errors = data.errors(rows, 0);
    if (Vectors.largest(values) == 0) {
      // Rows that are exactly zero have no scale. One deviation in one of them gives them one.
      values[0] = errors[0];
    }
    double height = Vectors.largest(values);
    double strength = height / data.peak();
    double[] shares = Vectors.scaled(1 / height, errors);
    Interval mesh = widened(margin);
    return new Section(
        problem,
        new Units(whole.units().scales(), mesh.from(), whole.units().length(), strength),
        new Weighing(
            omega -> Vectors.scaled(fitted(omega) * strength / height, kernel.apply(omega)),
            Vectors.scaled(1 / height, values),
            shares,
            data.whitening(rows, shares, data.precision())),
        List.of(),
        background(kernel, doubt / height),
        total(sketch),
        problem.poles().stream().filter(pole -> fitted(pole) > data.precision()).toList(),
        mesh.to(),
        core());
  }

  /** What is left of any known total. Only the last window, with the tail, is free to hold it. */
  private Optional<Weighing> total(Sketch sketch) {
    return whole
        .total()
        .filter(row -> index == seams.count() - 1)
        .map(
            row -> {
              double rest =
                  sketch.times(omega -> 1 - fitted(omega)).stream()
                      .mapToDouble(Line::strength)
                      .sum();
              return Weighing.of(
                  omega -> new double[] {fitted(omega)},
                  new double[] {row.values()[0] - rest},
                  row.errors());
            });
  }

  /** Rows that lie more than a window below all strength add nothing to those nearer. */
  private double lowestRow() {
    return whole.poles().stream().reduce(data.threshold(), Math::min)
        - Constants.SHORTEST_RANGE * data.table().sigmaI();
  }

  /**
   * The errors that the strength outside may leave in its rows: those of lines on either side. They
   * lie densely among its rows, and then ever farther apart until they give next to a constant.
   */
  private List<double[]> background(DoubleFunction<double[]> kernel, double size) {
    double width = data.table().sigmaI();
    double margin = shift() + seams.half();
    double step = Math.PI / -Math.log(data.precision());
    List<double[]> patterns = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      double seam = side < 0 ? seams.from(index) : seams.to(index);
      double d = shift() - seams.half();
      while (Double.isFinite(seam) && d * Conventions.NEGLIGIBLE < core().length()) {
        double omega = seam + side * d;
        double away = Math.max(width, d - margin);
        double[] column = kernel.apply(omega);
        // The tail lies above. Below there is only the offset, which is felt less from afar.
        double felt = side < 0 ? width / away : 1;
        double factor = size * step * (1 - fitted(omega)) * felt / Vectors.largest(column);
        if (factor > 0 && Double.isFinite(factor)) {
          patterns.add(Vectors.scaled(factor, column));
        }
        d += step * away;
      }
    }
    return patterns;
  }
}
