package org.litinversion.kernel.internal.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Remedy;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Limit;

/**
 * A spectrum's lines, divided into discrete levels and the continuum.
 *
 * @param fitted one line for each pole of the problem
 * @param found further levels, which the problem does not declare
 * @param bound all lines below the threshold, whether declared or not
 * @param continuum the rest, as a short equivalent list if they are many
 */
public record Levels(List<Line> fitted, List<Line> found, List<Line> bound, List<Line> continuum) {
  /** The precision of an eigenvalue and its amplitude. Lines that agree to it are one level. */
  static final double COINCIDENT = 1e-7;

  /** Whether levels may crowd against the threshold: a Coulomb step ends a Rydberg series. */
  public static boolean mayCrowd(Problem problem) {
    return problem.thresholdExponent().orElse(1) == 0;
  }

  /** A declared line takes the spectrum's line near it. A pole that finds none has no strength. */
  public static Levels of(Problem problem, Spectrum spectrum) {
    double threshold = problem.threshold();
    List<Line> all = distinct(spectrum.lines(), threshold);
    List<Line> bound = bound(all, threshold);
    Claims claims = Claims.of(all, threshold, declared(problem));
    List<Line> rest = claims.rest();
    List<Line> below = bound(rest, threshold);
    List<Line> above = new ArrayList<>(rest.subList(below.size(), rest.size()));
    int k = 0;
    for (Line known : problem.knownLines()) {
      claims
          .line(k++)
          .filter(line -> leavesContinuum(problem, known, line))
          .ifPresent(line -> above.add(Line.of(line.energy(), line.strength() - known.strength())));
    }
    List<Line> fitted = new ArrayList<>();
    for (double pole : problem.poles()) {
      fitted.add(Line.of(pole, claims.line(k++).map(Line::strength).orElse(0.0)));
    }
    above.sort(Comparator.comparingDouble(Line::energy));
    return new Levels(fitted, below, bound, Reduction.of(above, threshold));
  }

  /** The energies of the known lines, then those of the poles. */
  static List<Double> declared(Problem problem) {
    return Stream.concat(problem.knownLines().stream().map(Line::energy), problem.poles().stream())
        .toList();
  }

  static Claims claims(Spectrum spectrum, double threshold, List<Double> declared) {
    return Claims.of(distinct(spectrum.lines(), threshold), threshold, declared);
  }

  /** Above the threshold, what a line holds beyond a known strength belongs to the continuum. */
  static boolean leavesContinuum(Problem problem, Line known, Line line) {
    return Math.min(known.energy(), line.energy()) >= problem.threshold()
        && line.strength() > known.strength();
  }

  private static List<Line> bound(List<Line> lines, double threshold) {
    List<Line> bound = lines.stream().filter(line -> line.energy() < threshold).toList();
    Limit.LEVELS.require(
        bound.size(),
        message ->
            new InvalidInputException(message)
                .withRemedies(Remedy.Kind.THRESHOLD, Remedy.Kind.ENERGY_ORIGIN));
    return bound;
  }

  /** The problem with its undeclared levels as known lines, but for those near some energies. */
  public static Problem declare(Problem problem, Spectrum spectrum, List<Double> reserved) {
    List<Double> energies = Stream.concat(declared(problem).stream(), reserved.stream()).toList();
    List<Line> found =
        bound(claims(spectrum, problem.threshold(), energies).rest(), problem.threshold());
    Problem declared = problem;
    for (Line line : found) {
      declared = declared.withKnownLine(line.energy(), line.strength());
    }
    return declared;
  }

  /**
   * A problem's spectrum, which fixes the shape too well for another total to be anything but a
   * factor.
   */
  public static Optional<Spectrum> scaledToTotal(Problem problem) {
    return problem
        .spectrum()
        .map(
            spectrum -> {
              double factor = problem.total().orElse(0) / spectrum.total();
              if (!problem.signed() && problem.total().isPresent() && factor <= 0) {
                throw new InvalidInputException(
                    "no positive factor takes the spectrum's strength of "
                        + spectrum.total()
                        + " to the stated total of "
                        + problem.total().getAsDouble());
              }
              return !problem.signed() && factor > 0 && Double.isFinite(factor)
                  ? spectrum.times(factor)
                  : spectrum;
            });
  }

  /** Ascending lines without those that are rounding, and with the copies of a level as one. */
  private static List<Line> distinct(List<Line> lines, double threshold) {
    double least =
        COINCIDENT
            * COINCIDENT
            * lines.stream().mapToDouble(l -> Math.abs(l.strength())).max().orElse(0);
    List<Line> merged = new ArrayList<>();
    for (Line line : lines) {
      if (Math.abs(line.strength()) > least) {
        int last = merged.size() - 1;
        boolean copy =
            last >= 0
                && line.energy() - merged.get(last).energy()
                    <= COINCIDENT * Math.abs(line.energy() - threshold);
        merged.add(copy ? merge(merged.remove(last), line) : line);
      }
    }
    return merged;
  }

  /** One line with the strength of two, at their centre. */
  public static Line merge(Line a, Line b) {
    double share = Math.abs(b.strength()) / (Math.abs(a.strength()) + Math.abs(b.strength()));
    return Line.of(a.energy() + share * (b.energy() - a.energy()), a.strength() + b.strength());
  }

  /** With some lines of the continuum counted as levels. */
  public Levels withFound(List<Line> more) {
    Set<Line> moved = Set.copyOf(more);
    return new Levels(
        fitted,
        Stream.concat(found.stream(), more.stream())
            .sorted(Comparator.comparingDouble(Line::energy))
            .toList(),
        bound,
        continuum.stream().filter(line -> !moved.contains(line)).toList());
  }

  /** The lines as a solution lists them. */
  public List<Line> listed() {
    return Stream.concat(fitted.stream(), found.stream()).toList();
  }
}
