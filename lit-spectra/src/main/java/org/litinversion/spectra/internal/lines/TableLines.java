package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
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
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.PivotedQr;
import org.litinversion.kernel.internal.spectra.Levels;

/**
 * Lines that have a problem's table as their transform, less its known lines. Behind the table of a
 * finite basis they are its spectrum; behind any other, a quadrature rule for the response.
 *
 * @param misfit the weighted residual, as a share of the data
 * @param precision the share that the errors of the data account for
 */
public record TableLines(List<Line> lines, double misfit, double precision, Problem problem) {
  /** A fit within this many times the data's error describes them. */
  private static final double DESCRIBED = 10;

  /** No search for more lines is worth its time below this misfit. */
  private static final double HARMLESS = 1e-6;

  /** A misfit is suspect from three times the error, always from 15%, and never below 0.1%. */
  private static final double SUSPECT = 3;

  private static final double MOST_ERROR = 0.05;
  private static final double VISIBLE = 1e-3;

  /** A gap this many times the resolution is no artefact of the fit. */
  private static final double CLEAR = 1.5;

  /** Signed strengths stand on a grid of this many steps in one σ_I. */
  private static final int DENSITY = 8;

  /** Lines below the threshold are allowed only if the data need them, and show them as levels. */
  public static TableLines of(Problem problem, Progress progress) {
    WeightedData data = WeightedData.of(problem);
    if (problem.signed()) {
      return signed(problem, data);
    }
    Optional<TableLines> bare = bare(problem, data);
    if (bare.isPresent() && problem.poles().isEmpty() && bare.get().levels().isEmpty()) {
      return bare.get();
    }
    TableLines above = search(problem, data, List.of(), progress.part(0, 0.4));
    if (above.describesTheData()) {
      return above;
    }
    TableLines free = bare.orElseGet(() -> searchAnywhere(problem, data, progress.part(0.4, 0.7)));
    List<Interval> levels = free.aroundLevels(above.misfit);
    if (levels.isEmpty() || DESCRIBED * free.misfit > above.misfit) {
      return above;
    }
    // A continuum that starts lower than stated needs more lines than these.
    TableLines few = search(problem, data, levels, progress.part(0.7, 1));
    return few.misfit < SUSPECT * Math.max(free.misfit, free.precision)
        ? few.mergedWithin(levels)
        : above;
  }

  /** With lines at any energy, whatever the threshold. */
  public static TableLines anywhere(Problem problem, Progress progress) {
    WeightedData data = WeightedData.of(problem);
    return bare(problem, data).orElseGet(() -> searchAnywhere(problem, data, progress));
  }

  private static TableLines searchAnywhere(Problem problem, WeightedData data, Progress progress) {
    double lowest = LinePolish.lowestEnergy(problem.transform());
    Interval rows = problem.transform().range();
    double from = Math.max(lowest, Math.min(problem.threshold(), rows.from()));
    // Under the mirror kernel, a row at −σ_R shows what one at σ_R does.
    double to = Math.max(problem.span().to(), lowest == 0 ? -rows.from() : from);
    Interval range = new Interval(from, to);
    double reach = SearchGrid.FARTHEST * (range.length() + problem.transform().sigmaI());
    List<Interval> below =
        from > lowest ? List.of(new Interval(Math.max(lowest, from - reach), from)) : List.of();
    return found(
        LineSearch.run(
            data, SearchGrid.of(range, problem.transform().sigmaI(), below, List.of()), progress),
        problem,
        data);
  }

  /** One line at each maximum of L, if that is all there is. */
  private static Optional<TableLines> bare(Problem problem, WeightedData data) {
    return LinePolish.fromMaxima(problem, data, precision(data))
        .filter(
            few ->
                few.misfit < Math.min(HARMLESS, SUSPECT * few.precision)
                    && few.lines.stream().allMatch(line -> line.strength() > 0));
  }

  private static TableLines search(
      Problem problem, WeightedData data, List<Interval> below, Progress progress) {
    return found(
        LineSearch.run(
            data,
            SearchGrid.of(problem.span(), problem.transform().sigmaI(), below, problem.poles()),
            progress),
        problem,
        data);
  }

  private static TableLines found(LineSearch.Found search, Problem problem, WeightedData data) {
    return new TableLines(search.lines(), data.misfit(search.residual()), precision(data), problem);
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
        misfit < HARMLESS ? near.stream().filter(k -> !isolated(k)).findFirst().orElse(-1) : -1;
    double least =
        Math.min(noticeable, DESCRIBED * DESCRIBED * misfit)
            * strength(k -> lines.get(k).energy() <= problem.span().to());
    List<Interval> ranges = new ArrayList<>();
    for (int k : near) {
      double energy = lines.get(k).energy();
      if ((k == crowded || isolated(k))
          && lines.get(k).strength() > least
          && ranges.stream().noneMatch(range -> range.contains(energy))) {
        ranges.add(around(energy));
      }
    }
    return ranges;
  }

  /** A tenth of the distance from the threshold to either side, but no more than of σ_I. */
  private Interval around(double energy) {
    double reach =
        Math.min(Math.abs(problem.threshold() - energy), problem.transform().sigmaI()) / DESCRIBED;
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
    double step = problem.transform().sigmaI() / DENSITY;
    DoubleStream.Builder grid = DoubleStream.builder();
    for (double x = step / 2;
        x < DESCRIBED * span.length();
        x += step + Math.max(0, x - span.length()) / DENSITY) {
      grid.add(span.from() + x);
    }
    double[] energies =
        DoubleStream.concat(grid.build(), problem.poles().stream().mapToDouble(e -> e)).toArray();
    PivotedQr fit =
        PivotedQr.of(
            Arrays.stream(energies).mapToObj(data::column).toArray(double[][]::new),
            data.target(),
            DESCRIBED * precision(data));
    return new TableLines(
        Spectrum.ofLines(energies, fit.coefficients()).lines(),
        data.misfit(fit.residual()),
        precision(data),
        problem);
  }

  /** The warning that no lines fit the table, if none do. */
  public Optional<Warning> misfitWarning() {
    return Optional.of(
            new Warning(
                "misfit",
                "no lines describe the data between "
                    + Words.brief(problem.transform().range().from())
                    + " and "
                    + Words.brief(problem.span().to())
                    + ": the best are off by "
                    + Words.brief(misfit)
                    + " of L. Check sigma_I, any threshold, and whether the response is signed"))
        .filter(warning -> misfit > Math.max(VISIBLE, SUSPECT * Math.min(precision, MOST_ERROR)));
  }

  /** The lines within the data that are so close that they may stand for a continuum. */
  public List<Line> crowded() {
    return IntStream.range(0, lines.size())
        .filter(k -> problem.transform().range().contains(lines.get(k).energy()) && !isolated(k))
        .mapToObj(lines::get)
        .toList();
  }

  private boolean describesTheData() {
    return misfit < DESCRIBED * Math.max(HARMLESS, precision);
  }

  /**
   * The share of the continuum's strength within the data that lies in lines which they show apart;
   * 1 if there are only levels.
   */
  public double isolatedShare() {
    IntPredicate seen = k -> problem.span().contains(lines.get(k).energy());
    double all = strength(seen);
    double levels = strength(k -> lines.get(k).energy() < problem.threshold());
    if (all < DESCRIBED * DESCRIBED * misfit * levels && misfit < VISIBLE / DESCRIBED) {
      return 1;
    }
    return all > 0 ? strength(seen.and(this::isolated)) / all : 0;
  }

  private double strength(IntPredicate which) {
    return IntStream.range(0, lines.size())
        .filter(which)
        .mapToDouble(k -> lines.get(k).strength())
        .sum();
  }

  /**
   * Whether no neighbour of note lies within the resolution. Under a Lorentzian, lines d apart
   * leave a ripple of 2 exp(−2π σ_I/d), so a continuum needs them closer than where that equals the
   * error.
   */
  private boolean isolated(int index) {
    double error = Math.min(1 / DESCRIBED, Math.max(misfit, precision));
    double reach = CLEAR * 2 * Math.PI * problem.transform().sigmaI() / Math.log(2 / error);
    Line line = lines.get(index);
    // A line that the fit has split in two is still one.
    DoublePredicate neighbour =
        distance -> distance < reach && distance > reach * Math.sqrt(error) * DESCRIBED;
    return strength(k -> neighbour.test(Math.abs(lines.get(k).energy() - line.energy())))
        < Math.sqrt(error) * line.strength();
  }

  /** The fewest lines that fit, if the data show fewer than some number; otherwise these lines. */
  public TableLines polishedIfFewerThan(int count) {
    if (problem.signed() || lines.isEmpty() || isolatedShare() == 0) {
      return this;
    }
    // One more line may lie beyond the data.
    return LinePolish.ofAtMost(this, count)
        .map(
            few ->
                new TableLines(
                    few.stream().map(line -> Line.of(line.energy(), line.strength())).toList(),
                    misfit,
                    precision,
                    problem))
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
