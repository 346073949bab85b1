package org.litinversion.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.io.Tabulation;
import org.litinversion.pipeline.Steps;
import picocli.CommandLine;

/** The flags that say at which energies a result is given, and what is derived from it. */
final class ResultOptions {
  /** ∫R, ∫ωR, and ∫R/ω as in the polarisability. */
  private static final List<Integer> ORDERS = List.of(0, 1, -1);

  private static final int LEAST_POINTS = 201;
  private static final int POINTS_PER_WIDTH = 10;

  @CommandLine.Option(
      names = "--omega",
      paramLabel = "FROM:TO:STEP",
      description = "The energies to print; else the trusted range.")
  @Nullable String omega;

  @CommandLine.Option(
      names = "--moments-to",
      paramLabel = "E",
      description = "The upper limit of the moments; else the end of the trusted range.")
  @Nullable Double momentsTo;

  @CommandLine.Option(
      names = "--moments-origin",
      paramLabel = "E",
      description = "The energy from which omega counts in the moments; 0 by default.")
  Double origin = 0.0;

  Optional<double[]> given() {
    return Optional.ofNullable(omega).map(text -> Arguments.range("--omega", text));
  }

  double[] omega(Interval trusted, double sigmaI) {
    int points = 1 + (int) (POINTS_PER_WIDTH * trusted.length() / sigmaI + 1e-6);
    return given().orElseGet(() -> trusted.points(Math.max(LEAST_POINTS, points)));
  }

  Tabulation tabulate(Result found, double[] energies, Input input, List<String> arguments) {
    Interval trusted = found.trusted();
    double upTo = Objects.requireNonNullElse(momentsTo, trusted.to());
    List<Warning> warnings = new ArrayList<>(input.warnings);
    String range = "the trusted range, " + trusted.from() + " to " + trusted.to();
    if (Arrays.stream(energies)
        .anyMatch(x -> x >= found.problem().threshold() && !trusted.contains(x))) {
      warnings.add(
          new Warning(
              "outside-trusted",
              "omega is outside " + range + ", where the data do not determine the response"));
    }
    if (upTo > trusted.to()) {
      warnings.add(new Warning("moments-outside-trusted", "the moments reach beyond " + range));
    }
    Result result = found;
    for (Warning warning : warnings) {
      result = result.annotated(s -> s.withWarning(warning.code(), warning.message()));
    }

    List<Tabulation.Note> notes = new ArrayList<>(input.notes(arguments));
    List<Moment> moments = new ArrayList<>();
    for (int order : ORDERS) {
      try {
        moments.add(Steps.moment(order, origin, upTo).apply(result));
      } catch (InvalidInputException e) {
        if (order >= 0) {
          throw e;
        }
        notes.add(new Tabulation.Note("left out", String.valueOf(e.getMessage())));
      }
    }
    return new Tabulation(
        result, Curve.of(energies, result.response().at(energies)), moments, notes);
  }
}
