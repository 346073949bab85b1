package org.litinversion.pipeline.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Normal;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.LinesOnlyBand;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.rows.Knowledge;

/**
 * Carries the errors of known lines into a solution, whatever its method. The data are inverted
 * again with each such line stronger and weaker. Positivity makes the change far from linear, so it
 * is followed to either side, out to the edge of the band.
 */
public final class KnownLineBand {
  /** The strengths that are tried, in standard deviations from the stated one. */
  private static final double[] STEPS = {-Normal.Z95, -1, 1, Normal.Z95};

  /** The inversions that each line takes. */
  public static final int RUNS = 4;

  /** A solution with no draws gets twice this many. */
  private static final int DRAWS = 24;

  /** Among more draws than this, chance correlations are under 3%, and none is used twice. */
  private static final int MANY = 1000;

  private static final long SEED = 1994;

  private final Problem problem;
  private final Solution centre;
  private final List<Line> lines;

  /** For each line, the solutions at its steps, with the centre in their middle. */
  private final List<List<Solution>> runs;

  private KnownLineBand(
      Problem problem, Solution centre, List<Line> lines, List<List<Solution>> runs) {
    this.problem = problem;
    this.centre = centre;
    this.lines = lines;
    this.runs = runs;
  }

  /**
   * The solution with a band, draws and errors of its lines that include those of the known ones.
   */
  public static Solution addTo(
      Solution centre,
      Problem problem,
      Function<Problem, Solution> solve,
      Parallel parallel,
      Progress progress) {
    List<Line> lines = problem.knownLines().stream().filter(WeighedLines::isUncertain).toList();
    List<Solution> all =
        parallel.map(
            RUNS * lines.size(),
            progress,
            k -> shifted(problem, lines.get(k / RUNS), STEPS[k % RUNS], solve));
    List<List<Solution>> runs = new ArrayList<>();
    for (int k = 0; k < all.size(); k += RUNS) {
      runs.add(List.of(all.get(k), all.get(k + 1), centre, all.get(k + 2), all.get(k + 3)));
    }
    return new KnownLineBand(problem, centre, lines, runs).solution();
  }

  private static Solution shifted(
      Problem problem, Line line, double step, Function<Problem, Solution> solve) {
    Line moved = Line.of(line.energy(), line.strength() + step * line.error().orElseThrow());
    List<Line> known =
        problem.knownLines().stream().map(one -> one.equals(line) ? moved : one).toList();
    try {
      return solve.apply(Knowledge.withKnownLines(problem, known));
    } catch (InvalidInputException | InversionException e) {
      throw new InversionException(
          "the error of the known line at "
              + line.energy()
              + " allows a strength of "
              + Words.brief(moved.strength())
              + ", which gives no result ("
              + e.getMessage()
              + "); fit that line instead",
          e);
    }
  }

  private Solution solution() {
    Response curve = centre.continuum();
    Band own = centre.band().orElse(new Band(Band.Kind.NOISE_ONLY, curve, curve, List.of()));
    // Draws of the lines' errors alone would pass for those of a whole band that has none.
    List<Band.Draw> draws =
        centre.band().isPresent() && own.draws().size() < 2 ? List.of() : draws(own);
    Solution widened =
        centre
            .withLines(centre.lines().stream().map(this::withError).toList())
            .withBand(new Band(own.kind(), edge(own.lower(), -1), edge(own.upper(), 1), draws))
            .withSetting(
                "known lines with errors",
                lines.size(),
                "the band includes them, from " + RUNS + " further inversions for each");
    return centre.band().isPresent()
        ? widened
        : widened.withWarning(
            LinesOnlyBand.CODE,
            "the band and the errors hold only those of the known lines, since the method gives no"
                + " band; resample the noise too, or use auto");
  }

  private Response edge(Response own, int side) {
    return omega -> {
      double value = centre.continuum().at(omega);
      double first = own.at(omega);
      double distance = Math.abs(first - value);
      double lowest = Math.min(0, first);
      for (List<Solution> steps : runs) {
        double[] values = steps.stream().mapToDouble(run -> at(run, omega)).toArray();
        lowest = Math.min(lowest, Arrays.stream(values).min().orElseThrow());
        double[] changes = Arrays.stream(values).map(other -> side * (other - value)).toArray();
        distance = Math.hypot(distance, reach(changes));
      }
      // Where every run is positive, so is the band.
      return side > 0 || problem.signed() || lowest < 0
          ? value + side * distance
          : Math.max(0, value - distance);
    };
  }

  /**
   * The largest change towards one side. If a weaker and a stronger line both move R the same way,
   * the lesser move is the method's own scatter, which has no side.
   */
  private static double reach(double[] changes) {
    double weaker = Math.max(Math.abs(changes[0]), Math.abs(changes[1]));
    double stronger = Math.max(Math.abs(changes[3]), Math.abs(changes[4]));
    return Math.max(Arrays.stream(changes).max().orElseThrow(), Math.min(weaker, stronger));
  }

  private static double at(Solution run, double omega) {
    return omega > run.end() ? 0 : run.continuum().at(omega);
  }

  /** A fitted line makes up for a part of what a known one near it lacks. */
  private Line withError(Line fitted) {
    double error = fitted.error().orElse(0);
    for (List<Solution> steps : runs) {
      error = Math.hypot(error, (near(steps.get(3), fitted) - near(steps.get(1), fitted)) / 2);
    }
    return fitted.error().isPresent() || centre.band().isEmpty() ? fitted.withError(error) : fitted;
  }

  /** The strength of a run's lines that stand for one of the centre's, since found ones move. */
  private double near(Solution run, Line fitted) {
    return run.lines().stream()
        .filter(
            line ->
                fitted.equals(
                    Collections.min(
                        centre.lines(),
                        Comparator.comparingDouble(own -> Math.abs(own.energy() - line.energy())))))
        .mapToDouble(Line::strength)
        .sum();
  }

  /**
   * Each draw serves with both signs of the lines' errors, so the two are not correlated by chance.
   */
  private List<Band.Draw> draws(Band own) {
    List<Band.Draw> plain =
        own.draws().size() > 1
            ? own.draws()
            : Collections.nCopies(DRAWS, new Band.Draw(centre.continuum(), centre.lines()));
    int count = plain.size();
    int all = count > MANY ? count : 2 * count;
    double[][] amounts = Normals.standard(count, lines.size(), SEED);
    double size = count == all ? 1 : Math.sqrt((all - 1.0) / (all - 2));
    return IntStream.range(0, all)
        .mapToObj(
            k ->
                moved(
                    plain.get(k % count),
                    Arrays.stream(amounts)
                        .mapToDouble(z -> (k < count ? size : -size) * z[k % count])
                        .toArray()))
        .toList();
  }

  /** A draw with each known line off by some deviations. It lists that departure as a line. */
  private Band.Draw moved(Band.Draw draw, double[] amounts) {
    List<Solution> terms = new ArrayList<>();
    DoubleStream.Builder factors = DoubleStream.builder();
    for (int j = 0; j < amounts.length; j++) {
      // Straight between the runs, and beyond the outer ones.
      double size = Math.abs(amounts[j]);
      int side = amounts[j] < 0 ? -1 : 1;
      double outer = Math.max(0, size - 1) / (Normal.Z95 - 1);
      double inner = Math.min(1, size) - outer;
      Collections.addAll(terms, runs.get(j).get(2 + 2 * side), runs.get(j).get(2 + side), centre);
      factors.add(outer).add(inner).add(-outer - inner);
    }
    double[] shares = factors.build().toArray();
    Map<Double, Double> strengths = new LinkedHashMap<>();
    draw.lines().forEach(line -> strengths.merge(line.energy(), line.strength(), Double::sum));
    for (int i = 0; i < shares.length; i++) {
      for (Line line : terms.get(i).lines()) {
        strengths.merge(line.energy(), shares[i] * line.strength(), Double::sum);
      }
    }
    for (int j = 0; j < amounts.length; j++) {
      strengths.merge(
          lines.get(j).energy(), amounts[j] * lines.get(j).error().orElseThrow(), Double::sum);
    }
    return new Band.Draw(
        omega -> {
          double value = draw.response().at(omega);
          for (int i = 0; i < shares.length; i++) {
            value += shares[i] == 0 ? 0 : shares[i] * at(terms.get(i), omega);
          }
          return value;
        },
        strengths.entrySet().stream()
            .map(line -> Line.of(line.getKey(), line.getValue()))
            .toList());
  }
}
