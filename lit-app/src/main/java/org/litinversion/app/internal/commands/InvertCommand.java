package org.litinversion.app.internal.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.options.Destinations;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.app.internal.terminal.Shown;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.Inversion;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Inverts one transform, or many side by side. */
@Command(
    name = "invert",
    description = {
      "Find the response behind a transform.",
      "Several files are inverted in parallel; -o, --json, --report and --plot then name folders."
    })
final class InvertCommand extends Solving {
  /** Results wait in memory for their turn to be printed, so a batch goes in portions. */
  private static final int PORTION = 64;

  /** What one inversion leaves to be printed. */
  private record Outcome(
      String name, String table, List<String> messages, @Nullable RuntimeException failure) {}

  @Override
  public Integer call() {
    check();
    if (isOneResult()) {
      destinations.check(inputs());
      return print(sum || series ? combined() : single(), false);
    }
    Inversion inversion = inversion();
    List<Destinations> each = destinations.forEachOf(files, inputs());
    return ProgressBar.around(top.streams, progress -> batch(inversion, each, progress));
  }

  private Outcome single() {
    // The file is read and weighed while the methods are still loading.
    Reading reading = read(0, files.size() - 1);
    Inversion inversion = inversion();
    return ProgressBar.around(top.streams, p -> invert(inversion, reading, destinations, p));
  }

  private Outcome combined() {
    Inversion inversion = inversion();
    Input input = input(0, files.size() - 1);
    return write(
        ProgressBar.around(top.streams, p -> solve(inversion, input, p)), input, destinations);
  }

  /** A problem, or the refusal of its files, to be thrown when it is asked for. */
  private record Reading(Input input, List<String> arguments, Supplier<Problem> problem) {}

  private Reading read(int first, int last) {
    Input input = input(first, last);
    try {
      Problem found = problem.read(files, first, last, input, top.streams);
      if (found.spectrum().isEmpty() && found.data() instanceof Transform) {
        var unused = ErrorModel.of(found).summary();
      }
      return new Reading(input, arguments(first, last), () -> found);
    } catch (RuntimeException e) {
      return new Reading(
          input,
          List.of(),
          () -> {
            throw e;
          });
    }
  }

  private int batch(Inversion inversion, List<Destinations> each, Progress progress) {
    int status = 0;
    double total = files.size();
    Logger log = LoggerFactory.getLogger(InvertCommand.class);
    // The logs of inversions that run side by side could not be told apart.
    int portion = log.isInfoEnabled() ? 1 : PORTION;
    for (int done = 0; done < files.size(); done += portion) {
      int first = done;
      int count = Math.min(portion, files.size() - first);
      log.info("the log of {}", input(first, first).name);
      for (Outcome outcome :
          Parallel.common()
              .map(
                  count,
                  progress.part(first / total, (first + count) / total),
                  k ->
                      invert(
                          inversion,
                          read(first + k, first + k),
                          each.get(first + k),
                          progress.silent()))) {
        status = Math.max(status, print(outcome, true));
      }
    }
    return status;
  }

  private Outcome invert(Inversion inversion, Reading reading, Destinations to, Progress progress) {
    Input input = reading.input;
    try {
      Result result = inversion.apply(reading.problem.get(), progress);
      input.describeTransform(List.of(result));
      return write(solved(tabulated(scaled(result), input, reading.arguments)), input, to);
    } catch (RuntimeException e) {
      return new Outcome(input.name, "", List.of(), e);
    }
  }

  private static Outcome write(Solved solved, Input input, Destinations to) {
    Tabulation table = Shown.of(solved.table());
    Destinations.Written written =
        to.write(
            out -> TableWriter.write(table, out),
            out -> ResultJson.write(solved.table(), out),
            solved.report().withComments(input.comments));
    List<String> messages = new ArrayList<>();
    input.remarks.forEach(note -> messages.add(note.name() + ": " + note.text()));
    table.result().warnings().forEach(warning -> messages.add("warning: " + warning.message()));
    return new Outcome(input.name, written.table(), messages, written.failure().orElse(null));
  }

  /** The call that repeats one inversion of a batch alone, without the names of all other files. */
  private List<String> arguments(int first, int last) {
    if (last - first + 1 == files.size()) {
      return top.arguments;
    }
    List<String> words = new ArrayList<>(List.of("invert", files.get(first).toString()));
    for (CommandLine.Model.OptionSpec flag :
        new LinkedHashSet<>(spec.commandLine().getParseResult().matchedOptions())) {
      String name = flag.longestName();
      if (name.equals("--sigma-i") && problem.isTable() && problem.widths.size() > 1) {
        Collections.addAll(words, name, problem.widths.get(last).toString());
      } else if (flag.arity().max() == 0) {
        words.add(name);
      } else if (!Destinations.FLAGS.contains(name)) {
        flag.originalStringValues().forEach(value -> Collections.addAll(words, name, value));
      }
    }
    return words;
  }

  private int print(Outcome outcome, boolean inBatch) {

    // Two empty lines make each table a data set of its own for gnuplot.
    top.streams.out().print(outcome.table + (inBatch && !outcome.table.isEmpty() ? "\n\n" : ""));
    top.streams.out().flush();
    outcome.messages.forEach(
        message -> top.streams.tell((inBatch ? outcome.name + ": " : "") + message));
    return outcome.failure == null ? 0 : top.report(outcome.name, outcome.failure);
  }
}
