package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.OutputFiles;
import picocli.CommandLine;

/** The flag of a command that writes one table. */
public final class TableOutput {
  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the table here, not to standard output.")
  @Nullable Path file;

  /** Refuses a file that cannot be written, or that would replace an input. */
  public void check(List<Path> inputs) {
    Destinations.check(Stream.ofNullable(file).toList(), inputs);
  }

  public void write(Streams streams, OutputFiles.TextContent table) {
    streams.write(file, table);
  }
}
