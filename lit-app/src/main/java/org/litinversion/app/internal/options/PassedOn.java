package org.litinversion.app.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.io.Recorded;
import org.litinversion.io.Table;

/** What a file records about its response and still holds for the transform that is made of it. */
public record PassedOn(
    OptionalDouble threshold, OptionalDouble exponent, List<Double> poles, List<Line> knownLines) {
  /** Of a spectrum, whose poles are in its transform. The input has been read. */
  static PassedOn ofSpectrum(Table table, boolean sameNorm, Input input) {
    Recorded recorded = table.recorded();
    // Recorded energies count from the recorded e0, which a flag may have replaced.
    double shift = readable(recorded::e0).orElse(input.e0.orElse(0)) - input.e0.orElse(0);
    List<Double> poles = new ArrayList<>();
    List<Line> known = new ArrayList<>();
    recorded.poles().forEach(pole -> poles.add(pole + shift));
    for (Line line : recorded.knownLines()) {
      if (sameNorm) {
        known.add(new Line(line.energy() + shift, line.strength(), line.error()));
      } else {
        poles.add(line.energy() + shift);
        input.note(
            "recorded pole", "its strength is not passed on, since --norm changes the scale");
      }
    }
    return new PassedOn(
        shifted(recorded.threshold(), shift), recorded.thresholdExponent(), poles, known);
  }

  /** Of a curve, which holds no lines. */
  static PassedOn ofCurve(Table table, Input input) {
    Recorded recorded = table.recorded();
    if (!recorded.poles().isEmpty() || !recorded.knownLines().isEmpty()) {
      input.note("recorded pole", "not passed on, since the transform is that of the curve alone");
    }
    // A result of lit states its threshold on the axis of its own rows.
    double origin = TableOptions.isOwn(table) ? 0 : input.e0.orElse(0);
    double shift = readable(recorded::e0).orElse(origin) - input.e0.orElse(0);
    return new PassedOn(
        shifted(recorded.threshold(), shift), recorded.thresholdExponent(), List.of(), List.of());
  }

  /** A comment that a flag has overruled need not be readable. */
  static OptionalDouble readable(Supplier<OptionalDouble> recorded) {
    try {
      return recorded.get();
    } catch (InvalidInputException e) {
      return OptionalDouble.empty();
    }
  }

  private static OptionalDouble shifted(OptionalDouble energy, double shift) {
    return energy.stream().map(value -> value + shift).findAny();
  }

  /** The comments that record it. */
  public List<String> statements() {
    List<String> all = new ArrayList<>();
    threshold.ifPresent(value -> all.add("threshold = " + value));
    exponent.ifPresent(value -> all.add("threshold-exponent = " + value));
    poles.forEach(pole -> all.add("pole = " + pole));
    knownLines.forEach(
        line ->
            all.add(
                "pole = "
                    + line.energy()
                    + ":"
                    + line.strength()
                    + (line.error().isPresent() ? ":" + line.error().getAsDouble() : "")));
    return all;
  }
}
