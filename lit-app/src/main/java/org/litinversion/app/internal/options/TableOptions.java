package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.terminal.Flags;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.Layout;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flags that say which part of a file is its table. */
public final class TableOptions {
  @CommandLine.Option(
      names = "--columns",
      split = ",",
      paramLabel = "I,J[,K]",
      hideParamSyntax = true,
      description = "The columns to read, counted from 1.")
  List<Integer> columns = new ArrayList<>();

  @CommandLine.Option(
      names = "--skip",
      paramLabel = "N",
      description = "Leave out the first N lines of each file.")
  int skipped;

  @CommandLine.Option(
      names = "--block",
      paramLabel = "N",
      description = "The pivot of a BIGSTICK block run, or the run in a KSHELL log.")
  @Nullable Integer block;

  @CommandLine.Option(
      names = "--use",
      paramLabel = "FROM:TO",
      description = "Only the rows at these sigma_R, tau or n.")
  @Nullable String use;

  /** The positions of the rows to use, if the flag names them. */
  public Optional<Interval> used() {
    if (use == null) {
      return Optional.empty();
    }
    double[] ends = Arguments.ends("--use", use);
    if (ends[0] >= ends[1]) {
      throw new InvalidInputException("--use needs FROM < TO, not '" + use + "'");
    }
    double far = Double.MAX_VALUE / 4;
    return Optional.of(new Interval(Math.max(ends[0], -far), Math.min(ends[1], far)));
  }

  private Layout layout() {
    Layout plain =
        Layout.standard()
            .skipping(skipped)
            .withColumns(columns.stream().mapToInt(c -> c).toArray());
    return block == null ? plain : plain.withBlock(block);
  }

  public Table read(Path file, Input input, Streams streams) {
    return noted(
        SourceOptions.isStandardInput(file)
            ? Table.read(streams.in(), SourceOptions.name(file), layout())
            : Table.read(file, layout()),
        input);
  }

  public Table readSamples(Path file, Input input, Streams streams) {
    return noted(
        SourceOptions.isStandardInput(file)
            ? Table.readSamples(streams.in(), SourceOptions.name(file), layout())
            : Table.readSamples(file, layout()),
        input);
  }

  private static Table noted(Table table, Input input) {
    input.comments.addAll(table.comments());
    table.notes().forEach(text -> input.note("note", text));
    table.warnings().forEach(warning -> input.warn(warning, Flags.of(table.remedies(warning))));
    return table;
  }

  /** The width that a table of L records. */
  public static double recordedWidth(Table table) {
    if (table.sigmaI().isEmpty()) {
      // A table of another kind is refused here, with the flag that reads it.
      var unused = table.transform(1);
      throw new InvalidInputException(
          "records no width, so --sigma-i is needed; a file that is no table of L needs --from"
              + " lanczos, lines or green, or chebyshev, and a correlator needs --kernel laplace or"
              + " thermal");
    }
    return table.sigmaI().getAsDouble();
  }

  /** Whether lit wrote a table. */
  static boolean isOwn(Table table) {
    return table.comments().stream().anyMatch(c -> c.startsWith("version: lit "));
  }

  /** The transform of a table whose values are σ_I/π times L. */
  public static Transform withoutPrefactor(Table table, Transform data) {
    if (isOwn(table)) {
      throw new InvalidInputException("was written by lit, which adds no prefactor");
    }
    if (data.kernel().equals(Kernel.GAUSS)) {
      throw new InvalidInputException("--prefactor has no meaning under the gauss kernel");
    }
    return data.times(Math.PI / data.sigmaI());
  }
}
