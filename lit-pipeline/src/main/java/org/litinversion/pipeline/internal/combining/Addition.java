package org.litinversion.pipeline.internal.combining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.litinversion.api.Line;

/** How the errors of the terms of a sum combine. */
public enum Addition {
  /** The most that any correlation between them can give. */
  LINEAR,
  /** For independent errors. */
  QUADRATURE;

  double of(double a, double b) {
    return this == LINEAR ? a + b : Math.hypot(a, b);
  }

  double of(DoubleStream errors) {
    return errors.reduce(0, this::of);
  }

  /** Both lines as one, with an error if both have one. */
  Line of(Line a, Line b) {
    Line sum = Line.of(a.energy(), a.strength() + b.strength());
    return a.error().isPresent() && b.error().isPresent()
        ? sum.withError(of(a.error().getAsDouble(), b.error().getAsDouble()))
        : sum;
  }

  /** One line for each energy, in the order of their first appearance. */
  List<Line> merge(Stream<Line> lines) {
    Map<Double, Line> byEnergy = new LinkedHashMap<>();
    lines.forEach(line -> byEnergy.merge(line.energy(), line, this::of));
    return List.copyOf(byEnergy.values());
  }
}
