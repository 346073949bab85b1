package org.litinversion.app.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.Destinations;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.app.internal.terminal.Shown;
import org.litinversion.io.ResultJson;
import org.litinversion.pipeline.Comparison;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;
import org.litinversion.report.Report;
import org.litinversion.report.internal.text.Columns;
import org.litinversion.report.internal.text.ComparisonTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs every method on one input, or one method on each width. */
@Command(
    name = "compare",
    description = {
      "Run all methods on one transform, and tabulate how they fit and differ.",
      "With -o or --omega, the responses follow as columns."
    })
final class CompareCommand extends Inverting {
  @CommandLine.Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME[,NAME...]",
      hideParamSyntax = true,
      completionCandidates = CompletionCommand.MethodNames.class,
      description = "Only these methods.")
  List<String> methods = new ArrayList<>();

  @CommandLine.Option(
      names = "--by-width",
      description = "Compare the widths, each inverted alone by one method, as a stability check.")
  boolean byWidth;

  @Override
  public Integer call() {
    if (files.size() > 1 && !joint && !byWidth) {
      throw new InvalidInputException(
          "compare takes several files only with --joint or --by-width");
    }
    if (byWidth && (joint || methods.size() > 1)) {
      throw new InvalidInputException("--by-width takes one method, and excludes --joint");
    }
    Arguments.refuse(
        (joint || byWidth) && files.size() == 1 && problem.widths.size() < 2,
        joint ? "--joint" : "--by-width",
        "on one transform");
    problem.check(files, true);
    results.given();
    destinations.check(inputs());
    Step<Problem, Comparison> step = step(plugins.lit());
    Input input = input(0, files.size() - 1);
    try {
      Problem whole = problem.read(files, 0, files.size() - 1, input, top.streams);
      return write(ProgressBar.around(top.streams, p -> step.apply(whole, p)), input);
    } catch (InvalidInputException e) {
      return top.report(input.name, e);
    }
  }

  private Step<Problem, Comparison> step(Lit lit) {
    List<String> names = methods.isEmpty() && byWidth ? List.of(DEFAULT_METHOD) : methods;
    List<Inversion> inversions =
        configured(
            names.isEmpty()
                ? lit.inversions()
                : names.stream().distinct().map(lit::inversion).toList());
    return byWidth ? Steps.compareWidths(inversions.get(0)) : Steps.compare(inversions);
  }

  private int write(Comparison comparison, Input input) {
    if (comparison.entries().stream().allMatch(e -> e.result().isEmpty())) {
      Shown.of(results.tabulator(List.of()).entries(comparison), comparison)
          .forEach(e -> top.streams.tell(e.label() + " failed: " + e.failure().orElse("")));
      return LitCommand.FAILED;
    }
    input.describeTransform(
        comparison.entries().stream().flatMap(e -> e.result().stream()).toList());
    List<ResultJson.Entry> entries =
        results.tabulator(input.notes(top.arguments)).entries(comparison).stream()
            .map(
                e ->
                    new ResultJson.Entry(
                        e.label(), e.table().map(input::warned), e.failure(), e.distance()))
            .toList();
    List<ResultJson.Entry> shown = Shown.of(entries, comparison);
    ComparisonTable table = new ComparisonTable(shown);
    Destinations.Written written =
        destinations.write(
            out -> table.writeResponses(out),
            out -> ResultJson.writeComparison(entries, out),
            Report.of(shown).withComments(input.comments));
    boolean asked = destinations.table == null && results.omega != null;
    top.streams
        .out()
        .print(asked ? written.table() : String.join("\n", Columns.align(table.rows())) + "\n");
    top.streams.out().flush();
    input.remarks.forEach(note -> top.streams.tell(note.name() + ": " + note.text()));
    table.warnings().forEach(warning -> top.streams.tell("warning: " + warning));
    return written.failure().map(failure -> top.report("", failure)).orElse(0);
  }
}
