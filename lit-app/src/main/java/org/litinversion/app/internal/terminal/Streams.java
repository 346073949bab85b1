package org.litinversion.app.internal.terminal;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.litinversion.io.OutputFiles;

/**
 * The standard streams of one run.
 *
 * @param terminal whether a person watches the error stream
 */
public record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  /** From JDK 22 on there may be a console without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Prints a message on one line, in place of any progress bar. */
  public void tell(String message) {
    err.println(
        (terminal ? ProgressBar.ERASE : "") + "lit: " + message.replaceAll("\\p{Cc}+", " "));
  }

  /** Writes text to a file, or else to standard output. */
  public void write(@Nullable Path file, OutputFiles.TextContent content) {
    try (OutputFiles files = new OutputFiles()) {
      if (file == null) {
        content.writeTo(out);
      } else {
        files.addText(file, content);
        files.commit();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
