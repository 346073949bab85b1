package org.litinversion.pipeline.internal.weights;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Enclosure;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Shape;

/** A weight with its range, known on intervals as well as at points. For one thread. */
public final class EnclosedWeight {
  private final Weight weight;
  private final Expression function;
  private final double from;
  private final double to;
  private final List<Interval> held;
  private final double[] landmarks;

  /** The rounds of a bound ask for the same cells again. */
  private final Map<Interval, Shape> known = new HashMap<>();

  private EnclosedWeight(
      Weight weight, Expression function, double from, double to, List<Interval> held) {
    this.weight = weight;
    this.function = function;
    this.from = from;
    this.to = to;
    this.held = held;
    landmarks =
        Stream.of(
                Arrays.stream(weight.landmarks()),
                DoubleStream.of(from, to).filter(Double::isFinite),
                held.stream().flatMapToDouble(near -> DoubleStream.of(near.from(), near.to())))
            .flatMapToDouble(Function.identity())
            .sorted()
            .distinct()
            .toArray();
  }

  /** A weight as it stands. */
  public static EnclosedWeight of(Weight weight) {
    return new EnclosedWeight(
        weight, Expression.of(weight.function()), weight.from(), weight.to(), List.of());
  }

  /** The same, but a level within rounding of zero, or of an observable's E₀, counts as there. */
  public static EnclosedWeight of(Weight weight, Origin origin) {
    EnclosedWeight enclosed = of(weight);
    Optional<Interval> zero = origin.around(0).filter(near -> near.to() < origin.threshold());
    if (zero.isPresent() && Double.isFinite(weight.at(0))) {
      enclosed = enclosed.holding(zero.get(), weight.at(0));
    }
    Optional<Interval> ground =
        weight.groundState().stream().mapToObj(origin::around).flatMap(Optional::stream).findAny();
    return ground.isPresent() ? enclosed.holding(ground.get(), 0) : enclosed;
  }

  /** With one value on an interval. An end of the range that lies in it moves to one side of it. */
  private EnclosedWeight holding(Interval near, double value) {
    return new EnclosedWeight(
        weight,
        function.holding(near.from(), near.to(), value),
        !near.contains(from) ? from : value == 0 ? Math.nextUp(near.to()) : near.from(),
        !near.contains(to) ? to : value == 0 ? Math.nextDown(near.from()) : near.to(),
        Stream.concat(held.stream(), Stream.of(near)).toList());
  }

  /** This weight times another, where both have their range. It keeps its name. */
  public EnclosedWeight times(EnclosedWeight other) {
    return new EnclosedWeight(
        weight.withBreakPoints(other.landmarks),
        function.then(Binary.MULTIPLY, other.function),
        Math.max(from, other.from),
        Math.min(to, other.to),
        Stream.concat(held.stream(), other.held.stream()).toList());
  }

  /** This weight up to an energy. */
  public EnclosedWeight upTo(double end) {
    return new EnclosedWeight(weight, function, from, Math.min(to, end), held);
  }

  /** Whether a level at some energy counts as the ground state. */
  public boolean holds(double energy) {
    return held.stream().anyMatch(near -> near.contains(energy));
  }

  public Weight weight() {
    return weight;
  }

  public double from() {
    return from;
  }

  public double to() {
    return to;
  }

  /** Whether its shapes are proved, and not estimated from samples. */
  public boolean isEnclosed() {
    return function.isEnclosed();
  }

  /** The ends of the range and the break points, ascending; not a copy. */
  public double[] landmarks() {
    return landmarks;
  }

  /** f(ω), which is zero outside the range. */
  public double at(double omega) {
    return omega < from() || omega > to() ? 0 : function.applyAsDouble(omega);
  }

  /** f at an energy at which the response has strength. */
  public double finiteAt(double omega) {
    double value = at(omega);
    if (Double.isFinite(value)) {
      return value;
    }
    requireNoOverflow(omega);
    String place = Words.brief(omega);
    if (Double.isNaN(value) && weight.groundState().isPresent()) {
      throw new InvalidInputException(
              "the response has strength at w = "
                  + place
                  + ", below the ground state of the "
                  + weight.name()
                  + " at "
                  + Words.brief(weight.groundState().getAsDouble())
                  + "; check that energy and the origin of the response's energies, or declare the"
                  + " ground state as a pole")
          .withRemedies(Remedy.Kind.GROUND_STATE, Remedy.Kind.ENERGY_ORIGIN, Remedy.Kind.POLE);
    }
    throw new InvalidInputException(
        "the weight "
            + weight.name()
            + " is "
            + (Double.isNaN(value) ? "not defined" : "infinite")
            + " at w = "
            + place
            + ", where the response has strength");
  }

  /** Refuses a formula that doubles cannot compute at an energy, though it may have a value. */
  public void requireNoOverflow(double omega) {
    if (!Double.isFinite(at(omega)) && function.overflowsAt(omega)) {
      throw new InvalidInputException(
              "the weight "
                  + weight.name()
                  + " overflows at w = "
                  + Words.brief(omega)
                  + ". Unless its integral diverges, give its range an end, or write it so that no"
                  + " part grows that large, as with tanh")
          .withRemedies(Remedy.Kind.RANGE);
    }
  }

  /** The shape from one energy to another, both included. */
  public Shape over(double start, double end) {
    if (end < from() || start > to() || from > to) {
      return new Shape(Enclosure.of(0), 0);
    }
    if (start < from() || end > to()) {
      Shape inside = over(Math.max(start, from()), Math.min(end, to()));
      return Shape.rough(inside.values().hull(Enclosure.of(0)));
    }
    Shape shape = function.over(start, end);
    if (isEnclosed()) {
      return shape;
    }
    for (double point : landmarks) {
      if (point > start && point < end) {
        Enclosure beside = function.over(Math.nextDown(point), Math.nextUp(point)).values();
        shape = Shape.rough(shape.values().hull(beside));
      }
    }
    return shape;
  }

  /** The same for a cell that will be asked for again. */
  public Shape overCell(double start, double end) {
    return known.computeIfAbsent(new Interval(start, end), cell -> over(start, end));
  }
}
