package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.app.internal.options.Destinations;
import org.litinversion.app.internal.options.PluginOptions;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.app.internal.terminal.Shell;
import org.litinversion.app.internal.terminal.Version;
import org.litinversion.validation.benchmark.Contest;
import org.litinversion.validation.benchmark.Row;
import org.litinversion.validation.benchmark.Scoreboard;
import org.litinversion.validation.benchmark.Suite;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Runs methods on cases with known answers. */
@Command(
    name = "benchmark",
    description = {
      "Run methods on cases with known answers, and tabulate errors and coverage.",
      "For example: lit benchmark --method auto,tikhonov -o rows.csv --report worst.html"
    })
final class BenchmarkCommand implements Callable<Integer> {
  @Mixin Entrants entrants = new Entrants();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin SuiteOptions cases = new SuiteOptions();

  @CommandLine.Option(
      names = "--by",
      paramLabel = "method|kind|case",
      description = "What a row of the printed tables stands for; a method by default.")
  String by = "method";

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "ROWS.csv",
      description = "Write one row for each case and method.")
  @Nullable Path rows;

  @CommandLine.Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with all tables, and figures of each method's worst cases.")
  @Nullable Path report;

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public Integer call() {
    Function<Scoreboard, String> tables = tables();
    Contest contest = entrants.contest(plugins.lit());
    List<Suite> suites = cases.suites();
    Destinations.check(
        Stream.of(rows, report).filter(Objects::nonNull).toList(),
        Stream.concat(cases.inputs().stream(), entrants.curves.stream()).toList());

    Scoreboard board =
        ProgressBar.around(top.streams, progress -> contest.run(suites, progress))
            .withComments(List.of("lit " + Version.number(), Shell.quote(top.arguments)));

    // A long run's numbers are safe before anything is drawn.
    top.streams.out().print(tables.apply(board));
    top.streams.out().flush();
    if (rows != null) {
      top.streams.write(rows, out -> out.write(board.csv()));
    }
    if (report != null) {
      String page = board.html();
      top.streams.write(report, out -> out.write(page));
    }
    List<Row> all = board.rows();
    long failed = all.stream().filter(row -> row.failure().isPresent()).count();
    if (failed > 0) {
      top.streams.tell(
          "warning: " + failed + " of " + all.size() + " runs failed; the summary names them");
    }
    return failed < all.size() ? 0 : LitCommand.FAILED;
  }

  private Function<Scoreboard, String> tables() {
    return switch (by) {
      case "method" -> Scoreboard::summary;
      case "kind" -> Scoreboard::byKind;
      case "case" -> Scoreboard::byCase;
      default ->
          throw InvalidInputException.unknownName(
              "value of --by", by, List.of("method", "kind", "case"));
    };
  }
}
