package org.litinversion.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.Tabulation;

/** What is learnt about one input while it is read, to be told with its result. */
final class Input {
  final String name;
  final List<String> comments = new ArrayList<>();
  final List<Tabulation.Note> remarks = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();

  Input(String name) {
    this.name = name;
  }

  /** The transform of a source, with whatever width and grid were not given chosen to suit it. */
  Transform transform(
      Source source, List<Double> given, Optional<double[]> grid, Supplier<Spectrum> spectrum) {

    List<Double> widths = given;
    if (given.isEmpty()) {
      widths = List.of(spectrum.get().sigmaI());
      remarks.add(
          new Tabulation.Note(
              "suggested sigma_I", widths.get(0) + ", from the spacing of the lines"));
    }
    List<Transform> parts = new ArrayList<>();
    for (double width : widths) {
      if (width <= 0) {
        throw new InvalidInputException("sigma_I must be positive, not " + width);
      }
      double[] sigmaR = grid.orElseGet(() -> spectrum.get().grid(width));
      parts.add(source.transform(sigmaR, width));
      source
          .convergence(sigmaR, width)
          .ifPresent(
              convergence -> {
                remarks.add(new Tabulation.Note("Lanczos convergence", convergence.describe()));
                convergence.warning().ifPresent(warnings::add);
              });
    }
    return Transform.join(parts);
  }

  List<Tabulation.Note> notes(List<String> arguments) {
    return Stream.concat(
            Stream.of(
                new Tabulation.Note("version", "lit " + Version.number()),
                new Tabulation.Note("command", LitCommand.quote(arguments)),
                new Tabulation.Note("input", name)),
            remarks.stream())
        .toList();
  }
}
