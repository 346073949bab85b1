package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.litinversion.app.internal.commands.LitCommand;
import org.litinversion.app.internal.terminal.Streams;

/** One call of the command line, inside the test's JVM. */
record Run(int status, String out, String err) {
  static final String DEUTERON = "../examples/deuteron.dat";

  static Run of(String line, Object... more) {
    return withInput("", line, more);
  }

  /** The words of the line, where each {@code ?} stands for the next of the other arguments. */
  static Run withInput(String input, String line, Object... more) {
    Iterator<Object> rest = List.of(more).iterator();
    String[] args =
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.equals("?") ? rest.next().toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status =
        LitCommand.run(args, new Streams(in, new PrintWriter(out), new PrintWriter(err), false));
    return new Run(status, out.toString(), err.toString());
  }

  double[] column(int k) {
    assertThat(status).as(err).isZero();
    return out.lines()
        .filter(line -> !line.startsWith("#") && !line.isEmpty())
        .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[k]))
        .toArray();
  }
}
