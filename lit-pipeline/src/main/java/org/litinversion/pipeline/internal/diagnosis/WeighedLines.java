package org.litinversion.pipeline.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.pipeline.internal.rows.Knowledge;

/**
 * Weighs known lines that have errors against what the data say of them. Precise data may fix a
 * strength far better than it was stated. To subtract the stated one would then leave a rest that
 * no continuum can fit, although it is within its error.
 */
public final class WeighedLines {
  /** Two strengths contradict each other beyond this many deviations, as in the audit. */
  private static final double APART = 4;

  private final Problem stated;

  /** The lines as the data alone give them. */
  private final List<Line> fitted;

  private WeighedLines(Problem stated, List<Line> fitted) {
    this.stated = stated;
    this.fitted = fitted;
  }

  /** Whether a known line has an error. */
  static boolean isUncertain(Line line) {
    return line.error().orElse(0) > 0;
  }

  /** Fits the uncertain lines as poles. */
  public static WeighedLines of(Problem problem, Function<Problem, Solution> solve) {
    // A method may keep its poles positive unless the response is signed.
    List<Line> free =
        problem.knownLines().stream()
            .filter(line -> isUncertain(line) && (line.strength() >= 0 || problem.signed()))
            .toList();
    if (free.isEmpty()) {
      return new WeighedLines(problem, List.of());
    }
    Problem open =
        Knowledge.withKnownLines(
            problem, problem.knownLines().stream().filter(line -> !free.contains(line)).toList());
    for (Line line : free) {
      open = open.withPole(line.energy());
    }
    try {
      Solution solution = solve.apply(open);
      // An error that leaves out the bias would outweigh the stated one unjustly.
      boolean whole = solution.band().filter(b -> b.kind() == Band.Kind.NOISE_AND_BIAS).isPresent();
      return new WeighedLines(problem, whole ? solution.lines() : List.of());
    } catch (InvalidInputException | InversionException noFit) {
      // The stated strengths then stand, and the inversion with them reports any fault.
      return new WeighedLines(problem, List.of());
    }
  }

  private Optional<Line> measured(Line known) {
    return fitted.stream()
        .filter(line -> line.energy() == known.energy() && isUncertain(line) && isUncertain(known))
        .findFirst();
  }

  private static boolean agree(Line one, Line other) {
    return Math.abs(one.strength() - other.strength())
        <= APART * Math.hypot(one.error().orElseThrow(), other.error().orElseThrow());
  }

  /** The mean with weights of 1/error². */
  private Line weighed(Line known) {
    return measured(known)
        .filter(line -> agree(known, line))
        .map(
            line -> {
              double own = known.error().orElseThrow();
              double share = own / Math.hypot(own, line.error().orElseThrow());
              return Line.of(
                      known.energy(),
                      known.strength() + share * share * (line.strength() - known.strength()))
                  .withError(share * line.error().orElseThrow());
            })
        .orElse(known);
  }

  /** The problem to solve, with the best strengths. */
  public Problem problem() {
    return Knowledge.withKnownLines(
        stated, stated.knownLines().stream().map(this::weighed).toList());
  }

  /**
   * A solution of that problem as one of the stated problem, which the bounds need since they use
   * the data themselves. It lists what it adds to each uncertain line, and so do its draws.
   */
  public Solution restated(Solution solution) {
    List<Line> uncertain = stated.knownLines().stream().filter(WeighedLines::isUncertain).toList();
    List<Line> changes = uncertain.stream().map(this::change).toList();
    Band band = solution.band().orElseThrow();
    Solution restated =
        solution
            .withLines(Stream.concat(solution.lines().stream(), changes.stream()).toList())
            .withBand(
                new Band(
                    band.kind(),
                    band.lower(),
                    band.upper(),
                    band.draws().stream().map(draw -> changed(draw, changes)).toList()));
    for (Line known : uncertain) {
      Solution before = restated;
      restated = measured(known).map(line -> told(before, known, line)).orElse(before);
    }
    return restated;
  }

  private Line change(Line known) {
    Line best = weighed(known);
    return new Line(known.energy(), best.strength() - known.strength(), best.error());
  }

  /** Every draw already lists its own departure from each uncertain line. */
  private static Band.Draw changed(Band.Draw draw, List<Line> changes) {
    return new Band.Draw(
        draw.response(),
        draw.lines().stream()
            .map(
                line ->
                    Line.of(
                        line.energy(),
                        line.strength()
                            + changes.stream()
                                .filter(change -> change.energy() == line.energy())
                                .mapToDouble(Line::strength)
                                .sum()))
            .toList());
  }

  private static Solution told(Solution solution, Line known, Line measured) {
    String given = Words.measured(known.strength(), known.error());
    String seen = Words.measured(measured.strength(), measured.error());
    return agree(known, measured)
        ? solution.withSetting(
            "stated strength at " + known.energy(),
            given,
            "the data alone give " + seen + "; the line has the weighted mean of the two")
        : solution.withWarning(
            "line-mismatch",
            "the line at "
                + known.energy()
                + " is stated with a strength of "
                + given
                + ", but the data give "
                + seen
                + ". The stated one is used; check it, or let the line be fitted");
  }
}
