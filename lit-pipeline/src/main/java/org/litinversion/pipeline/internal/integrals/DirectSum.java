package org.litinversion.pipeline.internal.integrals;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Integrals;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.pipeline.internal.weights.Origin;

/** The sum of a weight over the lines of a spectrum, and how far a result may lie from it. */
public final class DirectSum {
  /** A result agrees with its input within this many of its errors. */
  private static final double DEVIATIONS = 4;

  /** Errors are not held to less than this share of an integral, which rounded lines can move. */
  private static final double FINEST = 1e-3;

  /** A result whose errors leave out its bias is held to this share. */
  public static final double WITHOUT_ERRORS = 0.03;

  /** A declared level may lie this share of its binding energy from that of a truncated basis. */
  private static final double UNCONVERGED = 0.1;

  private final Result result;
  private final Grain grain;

  /** Each declared level, and the energy of the spectrum's line that it stands for. */
  private final Map<Line, Double> moved;

  private DirectSum(Result result, Grain grain, Map<Line, Double> moved) {
    this.result = result;
    this.grain = grain;
    this.moved = moved;
  }

  /** For a result and the lines that it stands for. */
  public static DirectSum of(Result result, Spectrum spectrum) {
    Problem problem = result.problem();
    Levels levels = Levels.of(problem, spectrum);
    Map<Line, Double> moved = new LinkedHashMap<>();
    for (Line line : result.lines()) {
      levels.bound().stream()
          .map(Line::energy)
          .min(Comparator.comparingDouble(energy -> Math.abs(energy - line.energy())))
          .filter(
              energy ->
                  Math.abs(energy - line.energy())
                      <= UNCONVERGED * (problem.threshold() - line.energy()))
          .ifPresent(energy -> moved.put(line, energy));
    }
    return new DirectSum(result, Grain.of(levels.continuum(), problem.threshold()), moved);
  }

  /** For a table that ripples, whose lines are not known. */
  static DirectSum ofTable(Result result) {
    return new DirectSum(result, Grain.ofTable(result), Map.of());
  }

  /** Σ w_i f(e_i), where the result's problem has a spectrum. */
  static OptionalDouble of(Result result, EnclosedWeight weight) {
    if (!Product.parts(result).isEmpty()) {
      EnclosedWeight inner = Product.forParts(result, weight);
      List<OptionalDouble> parts =
          Product.parts(result).stream().map(part -> of(part, inner)).toList();
      return parts.stream().allMatch(OptionalDouble::isPresent)
          ? OptionalDouble.of(parts.stream().mapToDouble(OptionalDouble::getAsDouble).sum())
          : OptionalDouble.empty();
    }
    Problem problem = result.problem();
    return problem.spectrum().stream()
        .mapToDouble(
            lines -> Quadrature.sum(weight, excited(result, weight, lines)) * factor(problem))
        .findAny();
  }

  /** An observable leaves out the line that a level at its ground state stands for. */
  private static List<Line> excited(Result result, EnclosedWeight weight, Spectrum spectrum) {
    List<Line> lines = spectrum.lines();
    OptionalDouble ground = weight.weight().groundState();
    if (ground.isEmpty() || Origin.of(result).around(ground.getAsDouble()).isEmpty()) {
      return lines;
    }
    double energy = ground.getAsDouble();
    double reach =
        Math.min(
            UNCONVERGED * (result.problem().threshold() - energy),
            Origin.of(result).gap(energy) / 2);
    return lines.stream().filter(line -> !(Math.abs(line.energy() - energy) < reach)).toList();
  }

  /** By which a stated total scales the problem's spectrum. */
  public static double factor(Problem problem) {
    return problem
        .spectrum()
        .filter(lines -> problem.total().isPresent() && lines.total() != 0)
        .map(lines -> Levels.scaledToTotal(problem).orElseThrow().total() / lines.total())
        .orElse(1.0);
  }

  /** The continuum's lines, and how far each may be spread. */
  public Grain grain() {
    return grain;
  }

  /** Whether the result's errors claim to hold all that it may be off by. */
  static boolean hasFullErrors(Result result) {
    return result
        .solution()
        .band()
        .filter(band -> band.kind() == Band.Kind.NOISE_AND_BIAS && band.draws().size() > 1)
        .isPresent();
  }

  /**
   * How far the result's integral may lie from the direct sum; may be infinite.
   *
   * @param scale the size of the integral, to which a result with no full errors is held
   */
  public double allowance(EnclosedWeight weight, Quadrature.Amount amount, double scale) {
    double allowed =
        grain.of(weight)
            + ofErrors(amount)
            + (hasFullErrors(result) ? FINEST * amount.size() : WITHOUT_ERRORS * scale);
    allowed += moved.keySet().stream().mapToDouble(line -> change(weight, line)).sum();
    return Double.isNaN(allowed) ? Double.POSITIVE_INFINITY : allowed;
  }

  /** How far its own error may put an integral from the truth. */
  public static double ofErrors(Quadrature.Amount amount) {
    return DEVIATIONS * amount.error().orElse(amount.rest());
  }

  private double change(EnclosedWeight weight, Line level) {
    double own = moved.getOrDefault(level, level.energy());
    return Math.abs(level.strength() * (weight.at(level.energy()) - weight.at(own)));
  }

  /** Tells of each declared level whose move changes an integral by more than its error. */
  Stream<Integrals.Remark> remarks(EnclosedWeight weight, Quadrature.Amount amount) {
    return moved.entrySet().stream()
        .filter(
            level ->
                change(weight, level.getKey())
                    > ofErrors(amount) + Panels.PRECISION * amount.size())
        .map(
            level ->
                new Integrals.Remark(
                    "moved level",
                    "the values count the spectrum's line at "
                        + Words.measured(level.getValue(), OptionalDouble.empty())
                        + " as the declared pole at "
                        + level.getKey().energy()
                        + ", which changes them by more than their errors. Without that pole it"
                        + " stays where it is"));
  }
}
