package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.errors.Chance;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.errors.Masking;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.PivotedQr;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;

/**
 * Lines that have a problem's table as their transform, less its known lines. Behind the table of a
 * finite basis they are its spectrum; behind any other, a quadrature rule for the response.
 *
 * @param misfit the weighted residual, as a share of the data
 * @param precision the share that the errors of the data account for
 */
public record TableLines(List<Line> lines, double misfit, double precision, Problem problem) {
  /** Lines can be read if their gaps are this many times the least that the data resolve. */
  private static final double CLEAR = 1.5;

  /** Lines below the threshold are allowed only if the data need them, and show them as levels. */
  public static TableLines of(Problem problem, Progress progress) {
    return problem.signed()
        ? signed(problem, WeightedData.of(problem))
        : underLikelierErrors(problem, progress, TableLines::withAnyLevels);
  }

  /** With lines at any energy, whatever the threshold. */
  public static TableLines anywhere(Problem problem, Progress progress) {
    return underLikelierErrors(problem, progress, TableLines::searchAnywhere);
  }

  /**
   * If no lines fit, the table has a fault that its errors do not describe. Weights that follow L
   * would then let its smallest rows overrule all others, so equal errors are tried too.
   */
  private static TableLines underLikelierErrors(
      Problem problem, Progress progress, BiFunction<Problem, Progress, TableLines> search) {
    TableLines first = search.apply(problem, progress);
    Transform table = problem.transform();
    if (first.fits() || table.hasCovariance()) {
      return first;
    }
    double[] errors = ErrorModel.of(problem).errors();
    double largest = Vectors.largest(Vectors.select(errors, Masking.unmasked(table)));
    double[] equal = Arrays.stream(errors).map(error -> Math.max(error, largest)).toArray();
    TableLines second =
        search.apply(problem.withTransform(table.withErrors(equal)), progress.silent());
    return second.cost(equal) + Chance.GAIN < first.cost(errors) ? second : first;
  }

  /** The negative log likelihood, if the errors have some shape and the size of the residual. */
  private double cost(double[] shape) {
    double[] rest = residuals();
    Arrays.setAll(rest, i -> rest[i] / shape[i]);
    double size = Vectors.norm(rest);
    return Arrays.stream(shape).map(error -> Math.log(size * error)).sum();
  }

  private double[] residuals() {
    Transform table = problem.withoutKnownLines();
    double[] rest = table.values();
    lines.forEach(line -> Vectors.addScaled(rest, -line.strength(), table.ofLine(line.energy())));
    return rest;
  }

  private static TableLines withAnyLevels(Problem problem, Progress progress) {
    TableLines above = search(problem, List.of(), progress.part(0, 0.4));
    if (above.misfit < Math.max(Noise.DIGITS, above.precision / Conventions.NEGLIGIBLE)) {
      return above;
    }
    TableLines free = searchAnywhere(problem, progress.part(0.4, 0.7));
    List<Interval> levels = free.aroundLevels(above.misfit);
    if (levels.isEmpty() || free.misfit > Conventions.NEGLIGIBLE * above.misfit) {
      return above;
    }
    // A continuum that starts lower than stated needs more lines than these.
    TableLines few = search(problem, levels, progress.part(0.7, 1));
    return few.misfit < Noise.UNDERSTATED * Math.max(free.error(), Weighings.FLOOR)
        ? few.mergedWithin(levels)
        : above;
  }

  private static TableLines searchAnywhere(Problem problem, Progress progress) {
    double lowest = LinePolish.lowestEnergy(problem.transform());
    Interval rows = problem.transform().range();
    double from = Math.max(lowest, Math.min(problem.threshold(), rows.from()));
    // Under the mirror kernel, a row at −σ_R shows what one at σ_R does.
    double to = Math.max(problem.span().to(), lowest == 0 ? -rows.from() : from);
    Interval range = new Interval(from, to);
    double reach = SearchGrid.FARTHEST * (range.length() + problem.transform().sigmaI());
    List<Interval> below =
        from > lowest ? List.of(new Interval(Math.max(lowest, from - reach), from)) : List.of();
    return on(
        SearchGrid.of(range, problem.transform().sigmaI(), below, List.of()), problem, progress);
  }

  private static TableLines search(Problem problem, List<Interval> below, Progress progress) {
    return on(
        SearchGrid.of(problem.span(), problem.transform().sigmaI(), below, problem.poles()),
        problem,
        progress);
  }

  private static TableLines on(SearchGrid grid, Problem problem, Progress progress) {
    TableLines swept = on(Stretches.of(problem, grid.range()), grid, problem, progress);
    // Every stretch feels a line below the first row, and the sweeps stall on it.
    return LongTable.isLong(problem, grid.range())
            && LongTable.canBeWhole(problem, grid.range())
            && swept.misfit > Math.max(Noise.DIGITS, Noise.UNDERSTATED * swept.precision)
            && swept.lines.stream()
                .anyMatch(line -> line.energy() < problem.transform().range().from())
        ? on(new Stretches.Whole(WeightedData.of(problem)), grid, problem, progress.silent())
        : swept;
  }

  private static TableLines on(
      Stretches table, SearchGrid grid, Problem problem, Progress progress) {
    LineSearch.Found found = LineSearch.run(table, grid, progress);
    return new TableLines(
        found.lines(), found.residual() / table.norm(), table.precision(), problem);
  }

  /**
   * A range around each level below the threshold that is no pole. A level stands apart from its
   * neighbours, but precise data also allow the strongest of those that do not.
   */
  private List<Interval> aroundLevels(double noticeable) {
    double threshold = problem.threshold();
    List<Integer> below =
        IntStream.range(0, lines.size())
            .filter(k -> lines.get(k).energy() < threshold)
            .filter(
                k ->
                    problem.poles().stream()
                        .noneMatch(pole -> around(pole).contains(lines.get(k).energy())))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -lines.get(k).strength()))
            .toList();
    // Lines far below the data only stand for an offset.
    List<Integer> near =
        below.stream()
            .filter(
                k ->
                    lines.get(k).energy()
                        > problem.transform().range().from() - problem.span().length())
            .toList();
    int crowded =
        misfit < Noise.DIGITS ? near.stream().filter(k -> !isolated(k)).findFirst().orElse(-1) : -1;
    double least =
        Math.min(noticeable, leastRipple())
            * strength(k -> lines.get(k).energy() <= problem.span().to());
    List<Interval> ranges = new ArrayList<>();
    for (int k : near) {
      double energy = lines.get(k).energy();
      if ((k == crowded || isolated(k) || Levels.mayCrowd(problem))
          && lines.get(k).strength() > least
          && ranges.stream().noneMatch(range -> range.contains(energy))) {
        ranges.add(around(energy));
      }
    }
    return ranges;
  }

  /** A step of the grid to either side, and less where the threshold is nearer than σ_I. */
  private Interval around(double energy) {
    double reach =
        Math.min(Math.abs(problem.threshold() - energy), problem.transform().sigmaI())
            / SearchGrid.DENSITY;
    return new Interval(energy - reach - Math.ulp(energy), energy + reach + Math.ulp(energy));
  }

  private TableLines mergedWithin(List<Interval> ranges) {
    List<Line> merged = new ArrayList<>(lines);
    for (Interval range : ranges) {
      List<Line> within = merged.stream().filter(line -> range.contains(line.energy())).toList();
      merged.removeAll(within);
      within.stream().reduce(Levels::merge).ifPresent(merged::add);
    }
    merged.sort(Comparator.comparingDouble(Line::energy));
    return new TableLines(merged, misfit, precision, problem);
  }

  /** The energies of the lines below the threshold that are no poles of the problem. */
  public List<Double> levels() {
    return lines.stream()
        .map(Line::energy)
        .filter(energy -> energy < problem.threshold() && !problem.poles().contains(energy))
        .toList();
  }

  private static double precision(WeightedData data) {
    return data.misfit(Math.sqrt(data.size()));
  }

  /** Without positivity no lines stand out, so the strengths are those of least norm on a grid. */
  private static TableLines signed(Problem problem, WeightedData data) {
    Interval span = problem.span();
    double step = problem.transform().sigmaI() / SearchGrid.DENSITY;
    DoubleStream.Builder grid = DoubleStream.builder();
    for (double x = step / 2;
        x < SearchGrid.FARTHEST * span.length();
        x += step + Math.max(0, x - span.length()) / SearchGrid.DENSITY) {
      grid.add(span.from() + x);
    }
    double[] energies =
        DoubleStream.concat(grid.build(), problem.poles().stream().mapToDouble(e -> e)).toArray();
    PivotedQr fit =
        PivotedQr.of(
            Arrays.stream(energies).mapToObj(data::column).toArray(double[][]::new),
            data.target(),
            precision(data) / Conventions.NEGLIGIBLE);
    return new TableLines(
        Spectrum.ofLines(energies, fit.coefficients()).lines(),
        data.misfit(fit.residual()),
        precision(data),
        problem);
  }

  /** Whether the misfit is that of the errors, or else too small to matter. */
  public boolean fits() {
    return misfit <= Math.max(Conventions.UNSEEN, Noise.UNDERSTATED * precision);
  }

  /** The warning that no lines fit the table, if none do. */
  public Optional<Warning> misfitWarning() {
    if (fits()) {
      return Optional.empty();
    }
    double[] rest = residuals();
    double[] size = Envelope.of(problem.transform());
    int worst =
        Arrays.stream(Masking.unmasked(problem.transform()))
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(rest[i]) / size[i]))
            .orElseThrow();
    return Optional.of(
        new Warning(
            "misfit",
            "no lines describe the data between "
                + Words.brief(problem.transform().range().from())
                + " and "
                + Words.brief(problem.span().to())
                + ": the best are off by "
                + Words.brief(misfit)
                + " of L, and fit worst at the rows near "
                + Words.brief(problem.transform().sigmaR(worst))
                + ". Check sigma_I, the kernel, any threshold, and whether the response is"
                + " signed"));
  }

  /** How well the lines are known to give the table, as a share of it. */
  public double error() {
    return Math.max(misfit, precision);
  }

  /**
   * The least ripple from which the lines can be read. Under a Lorentzian, lines d apart leave one
   * of 2 exp(−2π σ_I/d), and they are just resolved where that equals the error.
   */
  public double leastRipple() {
    return 2 * Math.pow(Math.min(1, error()) / 2, 1 / CLEAR);
  }

  /** The lines within the data that are so close that they may stand for a continuum. */
  public List<Line> crowded() {
    return IntStream.range(0, lines.size())
        .filter(k -> problem.transform().range().contains(lines.get(k).energy()) && !isolated(k))
        .mapToObj(lines::get)
        .toList();
  }

  /**
   * The share of the continuum's strength within the data that lies in lines which they show apart;
   * 1 if there are only levels.
   */
  public double isolatedShare() {
    IntPredicate seen = k -> problem.span().contains(lines.get(k).energy());
    double all = strength(seen);
    double levels = strength(k -> lines.get(k).energy() < problem.threshold());
    if (all < leastRipple() * levels) {
      return 1;
    }
    return all > 0 ? strength(seen.and(this::isolated)) / all : 0;
  }

  /** Whether the lines that the data show apart outweigh the others. */
  public boolean standApart() {
    double share = isolatedShare();
    return share > 1 - share;
  }

  private double strength(IntPredicate which) {
    return IntStream.range(0, lines.size())
        .filter(which)
        .mapToDouble(k -> lines.get(k).strength())
        .sum();
  }

  /** The distance in σ_I below which two lines are one: halves δ apart differ from it by δ²/4. */
  static double split(double error) {
    return 2 * Math.sqrt(Noise.UNDERSTATED * error);
  }

  /** Whether no neighbour of note lies so near that the two could stand for a continuum. */
  private boolean isolated(int index) {
    double sigmaI = problem.transform().sigmaI();
    double reach = 2 * Math.PI * sigmaI / Math.log(2 / leastRipple());
    double split = sigmaI * split(error());
    Line line = lines.get(index);
    double near = 0;
    for (int side : new int[] {-1, 1}) {
      for (int k = index + side; k >= 0 && k < lines.size(); k += side) {
        double distance = Math.abs(lines.get(k).energy() - line.energy());
        if (distance >= reach) {
          break;
        }
        near += distance > split ? lines.get(k).strength() : 0;
      }
    }
    return near < Math.sqrt(error()) * line.strength();
  }

  /** The fewest lines that fit as well as these. */
  public List<Line> fewest() {
    return LinePolish.lines(LinePolish.of(this, Progress.none()));
  }

  /** The fewest lines that fit, if the data show fewer than some number; otherwise these lines. */
  public TableLines polishedIfFewerThan(int count) {
    if (problem.signed() || lines.isEmpty() || isolatedShare() == 0) {
      return this;
    }
    // One more line may lie beyond the data.
    return LinePolish.ofAtMost(this, count, Progress.none())
        .map(few -> new TableLines(LinePolish.lines(few), misfit, precision, problem))
        .orElse(this);
  }

  /** These lines with the problem's known ones. */
  public Spectrum spectrum() {
    if (lines.isEmpty()) {
      throw new InversionException(
          "no non-negative response fits the transform at all; if the response can be negative,"
              + " declare it signed");
    }
    return Spectrum.ofLines(Stream.concat(lines.stream(), problem.knownLines().stream()).toList());
  }
}
