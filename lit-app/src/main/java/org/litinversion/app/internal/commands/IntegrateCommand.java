package org.litinversion.app.internal.commands;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Result;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.Destinations;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.options.WeightOptions;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.app.internal.terminal.Shown;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Step;
import org.litinversion.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Inverts a transform, or reads a stored result, and takes weighted integrals of the response. */
@Command(
    name = "integrate",
    description = {
      "Take weighted integrals of the response, with errors and guaranteed bounds.",
      "The input is that of invert, or with --from result a file that --json wrote."
    })
final class IntegrateCommand extends Solving {
  /** The inversion's share of the progress. */
  private static final double INVERSION = 0.5;

  /** The notes that a reader of the numbers alone would miss. */
  private static final Set<String> TOLD =
      Set.of("observable", "tail", "outside the bounds", "moved level", "levels");

  @Mixin WeightOptions weights = new WeightOptions();

  private record Outcome(Tabulation table, Integrals integrals) {}

  @Override
  public Integer call() {
    // Wrong weights are refused before any work is done.
    integration();
    if (!isOneResult()) {
      throw new InvalidInputException(
          "integrate takes several files only with --joint, --sum or --series");
    }
    if (weights.useTheUnit()) {
      destinations.checkFiles(inputs());
    } else {
      destinations.check(inputs());
    }
    Input input = input(0, files.size() - 1);
    Step<Input, Tabulation> source =
        problem.from.equals("result") || files.get(0).toString().endsWith(".json")
            ? stored()
            : inverted();
    Outcome outcome;
    try {
      outcome =
          ProgressBar.around(
              top.streams,
              progress -> {
                Tabulation table = source.apply(input, progress.part(0, INVERSION));
                return new Outcome(
                    table, integration().apply(table.result(), progress.part(INVERSION, 1)));
              });
    } catch (InvalidInputException | InversionException e) {
      return top.report(culprit(input), e);
    }
    return write(outcome, input);
  }

  private Step<Result, Integrals> integration() {
    return weights.step(Objects.requireNonNullElse(destinations.unit, "MeV"));
  }

  private Step<Input, Tabulation> inverted() {
    check();
    Arguments.refuse(
        results.given().isPresent() && !destinations.showsTheResponse(),
        "--omega",
        "without --json or --report");
    Inversion inversion = inversion();
    return (input, progress) -> solve(inversion, input, progress).table();
  }

  private Step<Input, Tabulation> stored() {
    Set<String> allowed = new HashSet<>(List.of("--from", "--verbose"));
    Stream.of("weights", "destinations")
        .forEach(
            mixin ->
                allowed.addAll(
                    Objects.requireNonNull(spec.mixins().get(mixin)).optionsMap().keySet()));
    spec.commandLine()
        .getParseResult()
        .matchedOptions()
        .forEach(
            flag ->
                Arguments.refuse(
                    !allowed.contains(flag.longestName()),
                    flag.longestName(),
                    "on a stored result"));
    return (input, progress) -> {
      Tabulation table = ResultJson.read(files.get(0));
      destinations.unit =
          input
              .choose(
                  "unit", Optional.ofNullable(destinations.unit), () -> Destinations.unitOf(table))
              .orElse(null);
      return new Tabulation(
          table.result(),
          table.response(),
          table.moments(),
          destinations.withUnit(input.notes(top.arguments)));
    };
  }

  private int write(Outcome outcome, Input input) {
    Integrals stored = weights.checked(outcome.integrals, input.e0);
    Integrals integrals =
        weights.checked(Shown.of(outcome.integrals, outcome.table.result()), input.e0);
    Tabulation table = Shown.of(outcome.table);
    Destinations.Written written =
        destinations.write(
            out -> TableWriter.write(integrals, table, out),
            out -> ResultJson.writeIntegrals(stored, outcome.table, out),
            Report.of(table, integrals).withComments(input.comments));
    top.streams.out().print(written.table());
    top.streams.out().flush();
    Stream.concat(
            input.remarks.stream(),
            TableWriter.describe(integrals).stream()
                .filter(
                    note ->
                        TOLD.contains(note.name())
                            || (note.name().equals("no bound")
                                && integrals.get(0).bounds().kind() != Bounds.Kind.NO_FIT)))
        .forEach(note -> top.streams.tell(note.name() + ": " + note.text()));
    Stream.concat(table.result().warnings().stream(), integrals.warnings().stream())
        .forEach(warning -> top.streams.tell("warning: " + warning.message()));
    return written.failure().map(failure -> top.report("", failure)).orElse(0);
  }
}
