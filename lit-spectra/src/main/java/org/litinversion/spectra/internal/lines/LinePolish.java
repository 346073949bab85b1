package org.litinversion.spectra.internal.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.FittedLine;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Transform;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.errors.Chance;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.linear.PivotedQr;
import org.litinversion.kernel.internal.linear.ThinQr;
import org.litinversion.kernel.internal.linear.Vectors;

/** Turns a rough set of lines into the fewest that fit the data, with their errors. */
public final class LinePolish {
  /** Gauss-Newton steps, and the halvings of one, end far sooner unless lines overlap badly. */
  private static final int MOST_STEPS = 30;

  /** More lines than these are found faster by pruning. */
  private static final int MOST_GROWN = 12;

  private final Stretches.Part data;
  private final double sigmaI;
  private final double leastVariance;
  private final Interval allowed;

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
      Stretches.Part data,
      double sigmaI,
      double leastVariance,
      Interval allowed,
      double[] beyond,
      Progress progress) {
    this.data = data;
    this.sigmaI = sigmaI;
    this.leastVariance = leastVariance;
    this.allowed = allowed;
    this.beyond = beyond;
    this.progress = progress;
  }

  /** For lines within a range. */
  static LinePolish on(TableLines table, Stretches.Part data, Interval range, Progress progress) {
    Transform rows = table.problem().transform();
    double leastVariance =
        rows.errors().isPresent() ? 1 : Math.pow(Envelope.FLOOR / table.precision(), 2);
    double sigmaI = rows.sigmaI();
    // A line that stands for an offset would run away without end.
    Interval seen = table.problem().span();
    double far =
        2 * SearchGrid.FARTHEST * (Math.max(seen.length(), rows.range().length()) + sigmaI);
    Interval allowed =
        new Interval(
            Math.max(Math.max(lowestEnergy(rows), range.from()), seen.from() - far),
            Math.min(range.to(), seen.to() + far));
    double[] beyond =
        DoubleStream.of(0.25, 1, 4)
            .map(share -> rows.range().to() + share * rows.range().length())
            .filter(allowed::contains)
            .toArray();
    return new LinePolish(data, sigmaI, leastVariance, allowed, beyond, progress);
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
    Optional<List<FittedLine>> few = ofAtMost(table, MOST_GROWN, progress);
    if (few.isPresent()) {
      return few.get();
    }
    Problem problem = table.problem();
    if (LongTable.isLong(problem, problem.span())) {
      return StretchPolish.of(table, progress);
    }
    LinePolish polish = onAllRows(table, progress);
    return polish.pruned(polish.converge(energies(table.lines())));
  }

  private static LinePolish onAllRows(TableLines table, Progress progress) {
    WeightedData data = WeightedData.of(table.problem());
    return on(table, new Stretches.Part(data::column, data.target()), Stretches.ANYWHERE, progress);
  }

  /** The same, if no more than some number of lines fit as well as the rough ones. */
  static Optional<List<FittedLine>> ofAtMost(TableLines table, int count, Progress progress) {
    if (DataErrors.of(table.problem()).ripple().bareLines() > count) {
      return Optional.empty();
    }
    LinePolish polish = onAllRows(table, progress);
    List<Line> lines = table.lines();
    double[] rough = energies(lines);
    if (!LongTable.isLong(table.problem(), table.problem().span())) {
      return polish.grown(polish.trial(rough), count).map(polish::pruned);
    }
    // The sweeps stop short of the best fit, so a few lines may do better still.
    double[] strengths = lines.stream().mapToDouble(Line::strength).toArray();
    return polish
        .grown(new Trial(rough, strengths, polish.data.residual(lines)), count)
        .map(few -> table.fits() ? polish.completed(rough, few, count) : few)
        .map(polish::pruned);
  }

  /** The fewest lines that fit as well as some, which in a stretch may be none. */
  List<FittedLine> fewest(List<Line> lines) {
    double[] rough = energies(lines);
    Trial all = trial(rough);
    return fitsAsWell(none(), all)
        ? List.of()
        : pruned(grown(all, MOST_GROWN).orElseGet(() -> converge(rough)));
  }

  private Trial none() {
    return new Trial(new double[0], new double[0], data.target());
  }

  /** A stray line takes about 2 from χ², one for each parameter, and rarely twice that. */
  private boolean fitsAsWell(Trial few, Trial all) {
    double slack = Chance.price(2) + 2 * 2 * (all.energies.length - few.energies.length);
    return few.chi2() < all.chi2() + slack * variance(all);
  }

  /** Without their errors. */
  public static List<Line> lines(List<FittedLine> fitted) {
    return fitted.stream().map(line -> Line.of(line.energy(), line.strength())).toList();
  }

  private static double[] energies(List<Line> lines) {
    return lines.stream().mapToDouble(Line::energy).toArray();
  }

  /**
   * Adds the best of the rough lines one at a time, since pruning cannot remove a row of strays.
   */
  private Optional<Trial> grown(Trial all, int most) {
    double[] rough = all.energies;
    Trial best = none();
    for (int count = 0; count < Math.min(most, rough.length); count++) {
      best = withOneMore(rough, best);
      if (fitsAsWell(best, all)) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  /** With further lines, for as long as each earns its place. */
  private Trial completed(double[] rough, Trial start, int most) {
    Trial best = start;
    for (int count = start.energies.length; count < most; count++) {
      Trial next = withOneMore(rough, best);
      if (!(next.chi2() + Chance.price(2) * variance(next) < best.chi2())) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Trial withOneMore(double[] rough, Trial trial) {
    double[] tried = DoubleStream.concat(Arrays.stream(rough), Arrays.stream(beyond)).toArray();
    double[] energies = Arrays.copyOf(trial.energies, trial.energies.length + 1);
    energies[trial.energies.length] = mostUseful(tried, trial);
    return converge(energies);
  }

  /** The energy at which a further line takes most from χ², if the strengths are fitted again. */
  private double mostUseful(double[] energies, Trial trial) {
    ThinQr taken = new ThinQr();
    Arrays.stream(trial.energies).mapToObj(data.column()).forEach(taken::add);
    double best = energies[0];
    double most = 0;
    for (double energy : energies) {
      progress.report(0);
      double[] fresh = data.column().apply(energy);
      double whole = Vectors.norm(fresh);
      taken.removeFrom(fresh);
      double length = Vectors.norm(fresh);
      double gain =
          length > Envelope.FLOOR * whole ? Vectors.dot(fresh, trial.residual) / length : 0;
      if (gain > most) {
        most = gain;
        best = energy;
      }
    }
    return best;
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
        leastVariance,
        trial.chi2() / Math.max(1, data.target().length - 2 * trial.energies.length));
  }

  /** Tries to do without each of the three lines whose strengths are least certain. */
  private Optional<Trial> withOneFewer(Trial all) {
    List<FittedLine> lines = withErrors(all);
    return lines.stream()
        .filter(
            line -> lines.size() > 1 && line.strength() < Chance.price(2) * line.strengthError())
        .sorted(Comparator.comparingDouble(line -> line.strength() / line.strengthError()))
        .limit(3)
        .map(
            gone ->
                converge(
                    lines.stream()
                        .filter(line -> !line.equals(gone))
                        .mapToDouble(FittedLine::energy)
                        .toArray()))
        .filter(fewer -> fewer.chi2() < all.chi2() + Chance.price(2) * variance(all))
        .findFirst();
  }

  /** Variable projection: Gauss-Newton steps in the energies, with the strengths solved for. */
  private Trial converge(double[] energies) {
    Trial best = trial(energies);
    for (int count = 0; count < MOST_STEPS; count++) {
      progress.report(0);
      Trial from = best;
      double[] step = solve(jacobian(from), from.residual);
      for (int halving = 0; halving < MOST_STEPS && !(best.chi2() < from.chi2()); halving++) {
        double[] moved = from.energies.clone();
        Vectors.addScaled(moved, Math.scalb(1.0, -halving), step);
        Trial next = Double.isFinite(Vectors.largest(moved)) ? trial(moved) : from;
        best = next.chi2() < from.chi2() ? next : from;
      }
      if (from.chi2() - best.chi2() < variance(best) / Chance.price(2)) {
        break;
      }
    }
    return best;
  }

  /** A line whose strength would be negative is left out. */
  private Trial trial(double[] energies) {
    double[][] columns = Arrays.stream(energies).mapToObj(data.column()).toArray(double[][]::new);
    double[] strengths = solve(columns, data.target());
    double[] positive =
        IntStream.range(0, energies.length)
            .filter(
                k -> strengths[k] > 0 && energies[k] > allowed.from() && energies[k] < allowed.to())
            .mapToDouble(k -> energies[k])
            .toArray();
    if (positive.length > 0 && positive.length < energies.length) {
      return trial(positive);
    }
    double[] residual = data.target().clone();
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
    double[] solution = PivotedQr.of(units, target, Envelope.FLOOR).coefficients();
    Arrays.setAll(solution, j -> solution[j] / lengths[j]);
    return solution;
  }

  /** The derivatives by each energy, and then by each strength. */
  private double[][] jacobian(Trial trial) {
    int count = trial.energies.length;
    double[][] columns = new double[2 * count][];
    // At this step, a central difference loses as much to rounding as to the curvature.
    double difference = Math.cbrt(Math.ulp(1.0)) * sigmaI;
    for (int k = 0; k < count; k++) {
      double above = trial.energies[k] + difference;
      double below = trial.energies[k] - difference;
      double[] slope = data.column().apply(above);
      Vectors.addScaled(slope, -1, data.column().apply(below));
      columns[k] = Vectors.scaled(trial.strengths[k] / (2 * difference), slope);
      columns[count + k] = data.column().apply(trial.energies[k]);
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
                Vectors.scaled(1 / lengths[j], columns[j]),
                Math.max(columns.length, data.target().length)));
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
