package org.litinversion.spectra.internal.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.FittedLine;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.PivotedQr;
import org.litinversion.kernel.internal.linear.Vectors;

/** Turns a rough set of lines into the fewest that fit the data, with their errors. */
public final class LinePolish {
  /** The kernel's slope is a central difference over this share of σ_I. */
  private static final double DIFFERENCE = 1e-5;

  /** Gauss-Newton steps converge in a few from a rough fit, unless lines overlap badly. */
  private static final int MOST_STEPS = 30;

  private static final int MOST_HALVINGS = 12;

  /** A line earns its two parameters if it lowers χ² by this much: 4σ, as energies are searched. */
  private static final double SIGNIFICANT = 20;

  /** A stray line takes about 2 from χ², and rarely twice that. */
  private static final double PER_STRAY = 4;

  /** More lines than these are found faster by pruning. */
  private static final int MOST_GROWN = 12;

  /** Columns that differ by less than this cannot be told apart. */
  private static final double CUTOFF = 1e-13;

  private final WeightedData data;
  private final double sigmaI;
  private final double leastVariance;
  private final double lowest;

  /** Energies to try above the data, where rough lines may be far from the true ones. */
  private final double[] beyond;

  private final Progress progress;

  /** Lines whose strengths are the best for their energies, and what they leave of the data. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trial(double[] energies, double[] strengths, double[] residual) {
    double chi2() {
      return Vectors.dot(residual, residual);
    }
  }

  private LinePolish(
      WeightedData data,
      double sigmaI,
      double leastVariance,
      double lowest,
      double[] beyond,
      Progress progress) {
    this.data = data;
    this.sigmaI = sigmaI;
    this.leastVariance = leastVariance;
    this.lowest = lowest;
    this.beyond = beyond;
    this.progress = progress;
  }

  private static LinePolish on(TableLines table, Progress progress) {
    return on(
        table.problem().transform(), WeightedData.of(table.problem()), table.precision(), progress);
  }

  private static LinePolish on(
      Transform rows, WeightedData data, double precision, Progress progress) {
    double leastVariance = rows.errors().isPresent() ? 1 : Math.pow(CUTOFF / precision, 2);
    double sigmaI = rows.sigmaI();
    double lowest = lowestEnergy(rows);
    double[] beyond =
        DoubleStream.of(0.25, 1, 4)
            .map(share -> rows.range().to() + share * rows.range().length())
            .toArray();
    return new LinePolish(data, sigmaI, leastVariance, lowest, beyond, progress);
  }

  /**
   * The energy above which lines are sought. Under the mirror kernel, a line at −ω is a negative
   * one at ω, and with both signs any noise can be fitted.
   */
  static double lowestEnergy(Transform rows) {
    return rows.kernel().equals(Kernel.MIRROR) ? 0 : Double.NEGATIVE_INFINITY;
  }

  /** The lines by ascending energy. Errors follow the residual, but not below stated ones. */
  public static List<FittedLine> of(TableLines table, Progress progress) {
    LinePolish polish = on(table, progress);
    double[] rough = energies(table);
    return polish.pruned(polish.grown(rough, MOST_GROWN).orElseGet(() -> polish.converge(rough)));
  }

  /** The same, if no more than some number of lines fit as well as the rough ones. */
  static Optional<List<FittedLine>> ofAtMost(TableLines table, int count) {
    LinePolish polish = on(table, Progress.none());
    return polish.grown(energies(table), count).map(polish::pruned);
  }

  /** Lines started at the maxima of L, if those are few. This is far quicker than a search. */
  static Optional<TableLines> fromMaxima(Problem problem, WeightedData data, double precision) {
    Transform rows = problem.withoutKnownLines().byWidth().get(0);
    double[] maxima =
        IntStream.range(1, rows.size() - 1)
            .filter(
                i ->
                    rows.value(i) > Math.max(0, rows.value(i - 1))
                        && rows.value(i) >= rows.value(i + 1))
            .mapToDouble(rows::sigmaR)
            .toArray();
    if (maxima.length == 0 || maxima.length > MOST_GROWN) {
      return Optional.empty();
    }
    LinePolish polish = on(problem.transform(), data, precision, Progress.none());
    Trial best = polish.converge(maxima);
    return Optional.of(
        new TableLines(
            Spectrum.ofLines(best.energies, best.strengths).lines(),
            data.misfit(Math.sqrt(best.chi2())),
            precision,
            problem));
  }

  private static double[] energies(TableLines table) {
    return table.lines().stream().mapToDouble(Line::energy).toArray();
  }

  /**
   * Adds the best of the rough lines one at a time, since pruning cannot remove a row of strays.
   */
  private Optional<Trial> grown(double[] rough, int most) {
    Trial all = trial(rough);
    double[] chosen = {};
    for (int count = 0; count < Math.min(most, rough.length); count++) {
      double[] before = chosen;
      Trial best =
          converge(
              DoubleStream.concat(Arrays.stream(rough), Arrays.stream(beyond))
                  .mapToObj(
                      energy ->
                          trial(
                              DoubleStream.concat(Arrays.stream(before), DoubleStream.of(energy))
                                  .toArray()))
                  .min(Comparator.comparingDouble(Trial::chi2))
                  .orElseThrow()
                  .energies);
      chosen = best.energies;
      if (best.chi2()
          < all.chi2()
              + (SIGNIFICANT + PER_STRAY * (rough.length - chosen.length)) * variance(all)) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  private List<FittedLine> pruned(Trial start) {
    Trial best = start;
    for (Optional<Trial> fewer = withOneFewer(best);
        fewer.isPresent();
        fewer = withOneFewer(best)) {
      best = fewer.get();
    }
    return withErrors(best);
  }

  private double variance(Trial trial) {
    return Math.max(
        leastVariance, trial.chi2() / Math.max(1, data.size() - 2 * trial.energies.length));
  }

  /** Tries to do without each of the three lines whose strengths are least certain. */
  private Optional<Trial> withOneFewer(Trial all) {
    List<FittedLine> lines = withErrors(all);
    return lines.stream()
        .filter(line -> lines.size() > 1 && line.strength() < SIGNIFICANT * line.strengthError())
        .sorted(Comparator.comparingDouble(line -> line.strength() / line.strengthError()))
        .limit(3)
        .map(
            gone ->
                converge(
                    lines.stream()
                        .filter(line -> !line.equals(gone))
                        .mapToDouble(FittedLine::energy)
                        .toArray()))
        .filter(fewer -> fewer.chi2() < all.chi2() + SIGNIFICANT * variance(all))
        .findFirst();
  }

  /** Variable projection: Gauss-Newton steps in the energies, with the strengths solved for. */
  private Trial converge(double[] energies) {
    Trial best = trial(energies);
    for (int count = 0; count < MOST_STEPS; count++) {
      progress.report(0);
      Trial from = best;
      double[] step = solve(jacobian(from), from.residual);
      for (int halving = 0; halving < MOST_HALVINGS && !(best.chi2() < from.chi2()); halving++) {
        double[] moved = from.energies.clone();
        Vectors.addScaled(moved, Math.scalb(1.0, -halving), step);
        Trial next = Double.isFinite(Vectors.largest(moved)) ? trial(moved) : from;
        best = next.chi2() < from.chi2() ? next : from;
      }
      if (from.chi2() - best.chi2() < variance(best) / SIGNIFICANT) {
        break;
      }
    }
    return best;
  }

  /** A line whose strength would be negative is left out. */
  private Trial trial(double[] energies) {
    double[][] columns = Arrays.stream(energies).mapToObj(data::column).toArray(double[][]::new);
    double[] strengths = solve(columns, data.target());
    double[] positive =
        IntStream.range(0, energies.length)
            .filter(k -> strengths[k] > 0 && energies[k] > lowest)
            .mapToDouble(k -> energies[k])
            .toArray();
    if (positive.length > 0 && positive.length < energies.length) {
      return trial(positive);
    }
    double[] residual = data.target();
    Vectors.addScaled(residual, -1, Vectors.combine(strengths, columns));
    return new Trial(energies, strengths, residual);
  }

  private static double[] solve(double[][] columns, double[] target) {
    double[] lengths =
        Arrays.stream(columns)
            .mapToDouble(c -> Math.max(Double.MIN_NORMAL, Vectors.norm(c)))
            .toArray();
    double[][] units = new double[columns.length][];
    Arrays.setAll(units, j -> Vectors.scaled(1 / lengths[j], columns[j]));
    double[] solution = PivotedQr.of(units, target, CUTOFF).coefficients();
    Arrays.setAll(solution, j -> solution[j] / lengths[j]);
    return solution;
  }

  /** The derivatives by each energy, and then by each strength. */
  private double[][] jacobian(Trial trial) {
    int count = trial.energies.length;
    double[][] columns = new double[2 * count][];
    for (int k = 0; k < count; k++) {
      double above = trial.energies[k] + DIFFERENCE * sigmaI;
      double below = trial.energies[k] - DIFFERENCE * sigmaI;
      double[] slope = data.column(above);
      Vectors.addScaled(slope, -1, data.column(below));
      columns[k] = Vectors.scaled(trial.strengths[k] / (2 * DIFFERENCE * sigmaI), slope);
      columns[count + k] = data.column(trial.energies[k]);
    }
    return columns;
  }

  private List<FittedLine> withErrors(Trial trial) {
    double[][] columns = jacobian(trial);
    double[] lengths =
        Arrays.stream(columns)
            .mapToDouble(c -> Math.max(Double.MIN_NORMAL, Vectors.norm(c)))
            .toArray();
    // Rows of zeros keep the decomposition complete when there are more parameters than data.
    Arrays.setAll(
        columns,
        j ->
            Arrays.copyOf(
                Vectors.scaled(1 / lengths[j], columns[j]), Math.max(columns.length, data.size())));
    SingularSystem system = SingularSystem.of(columns);
    double[][] directions = new double[system.size()][];
    Arrays.setAll(
        directions,
        k -> Vectors.scaled(1 / Math.max(Math.ulp(1.0), system.value(k)), system.right(k)));
    IntToDoubleFunction error =
        j ->
            Math.sqrt(variance(trial))
                / lengths[j]
                * Vectors.norm(Arrays.stream(directions).mapToDouble(v -> v[j]).toArray());
    int count = trial.energies.length;
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new FittedLine(
                    trial.energies[k],
                    trial.strengths[k],
                    error.applyAsDouble(k),
                    error.applyAsDouble(count + k)))
        .sorted(Comparator.comparingDouble(FittedLine::energy))
        .toList();
  }
}
