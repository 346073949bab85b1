package org.litinversion.pipeline.internal.weights;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.formulas.Enclosure;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Shape;

/** A weight with its range, known on intervals as well as at points. For one thread. */
public final class EnclosedWeight {
  private final Weight weight;
  private final Expression function;
  private final double[] landmarks;

  /** The rounds of a bound ask for the same cells again. */
  private final Map<Interval, Shape> known = new HashMap<>();

  private EnclosedWeight(Weight weight, Expression function, DoubleStream more) {
    this.weight = weight;
    this.function = function;
    landmarks = DoubleStream.concat(Arrays.stream(weight.landmarks()), more).sorted().toArray();
  }

  /** A weight as it stands. */
  public static EnclosedWeight of(Weight weight) {
    return new EnclosedWeight(weight, Expression.of(weight.function()), DoubleStream.empty());
  }

  /** The same, but an observable leaves out the level that is its ground state. */
  public static EnclosedWeight of(Weight weight, Origin origin) {
    Optional<Interval> ground =
        weight.groundState().stream().mapToObj(origin::around).flatMap(Optional::stream).findAny();
    return ground
        .map(
            level ->
                new EnclosedWeight(
                    weight,
                    Expression.of(weight.function()).omitting(level.from(), level.to()),
                    DoubleStream.of(level.from(), level.to())))
        .orElseGet(() -> of(weight));
  }

  public Weight weight() {
    return weight;
  }

  public double from() {
    return weight.from();
  }

  public double to() {
    return weight.to();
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
    String place = Words.brief(omega);
    throw new InvalidInputException(
        Double.isNaN(value) && weight.groundState().isPresent()
            ? "the response has strength at w = "
                + place
                + ", below the ground state of the "
                + weight.name()
                + " at "
                + Words.brief(weight.groundState().getAsDouble())
                + "; check --ground-state and --e0"
            : "the weight "
                + weight.name()
                + " is "
                + (Double.isNaN(value) ? "not defined" : "infinite")
                + " at w = "
                + place
                + ", where the response has strength");
  }

  /** The shape from one energy to another, both included. */
  public Shape over(double start, double end) {
    if (end < from() || start > to()) {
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
