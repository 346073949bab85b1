package org.litinversion.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.litinversion.app.internal.commands.LitCommand;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.OutputFiles;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Exits with 0 for a result, 1 for a failed inversion, and 2 for a wrong call or bad input. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Guice's code generation is slow to start, and JDK 25 warns about it.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // Picocli would look for Groovy, and load converters for types that no flag has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    OutputFiles.discardOnShutdown();
    boolean terminal = Boolean.getBoolean("lit.terminal") || Streams.isTerminal();
    Streams streams =
        new Streams(
            System.in,
            writer(FileDescriptor.out, false),
            writer(FileDescriptor.err, true),
            terminal);
    System.exit(LitCommand.run(args, streams));
  }

  private static PrintWriter writer(FileDescriptor descriptor, boolean flush) {
    return new PrintWriter(new FileOutputStream(descriptor), flush, StandardCharsets.UTF_8);
  }
}
