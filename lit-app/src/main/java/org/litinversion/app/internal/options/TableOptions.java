package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flags that say how to read the columns of a file. */
public final class TableOptions {
  @CommandLine.Option(
      names = "--columns",
      split = ",",
      paramLabel = "I,J[,K]",
      hideParamSyntax = true,
      description = "The columns to read, counted from 1.")
  List<Integer> columns = new ArrayList<>();

  public Table read(Path file, Input input, Streams streams) {
    Table table =
        SourceOptions.isStandardInput(file)
            ? Table.read(streams.in(), SourceOptions.name(file))
            : Table.read(file);
    input.comments.addAll(table.comments());
    input.warnings.addAll(table.warnings());
    return columns.isEmpty() ? table : table.columns(columns.stream().mapToInt(c -> c).toArray());
  }

  /** The width that a table records. */
  public static double recordedWidth(Table table) {
    return table
        .sigmaI()
        .orElseThrow(() -> new InvalidInputException("records no width, so --sigma-i is needed"));
  }

  /** The transform of a table whose values are σ_I/π times L. */
  public static Transform withoutPrefactor(Table table, Transform data) {
    if (table.comments().stream().anyMatch(c -> c.startsWith("version: lit "))) {
      throw new InvalidInputException("was written by lit, which adds no prefactor");
    }
    return data.times(Math.PI / data.sigmaI());
  }
}
