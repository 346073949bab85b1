package org.litinversion.app.internal.options;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flag that gives the interval of Chebyshev moments. */
public final class IntervalOption {
  @CommandLine.Option(
      names = "--interval",
      paramLabel = "A:B",
      description =
          "The energies that Chebyshev moments map to -1 and 1; else as the file records.")
  @Nullable String text;

  public Optional<Interval> given() {
    if (text == null) {
      return Optional.empty();
    }
    double[] ends = Arguments.numbers("--interval", "A:B", text, 2, 2);
    if (ends[0] >= ends[1]) {
      throw new InvalidInputException("--interval needs A < B, not '" + text + "'");
    }
    return Optional.of(new Interval(ends[0], ends[1]));
  }

  /** The interval of the flag, or else of the file. */
  public Interval of(Table table, Input input) {
    Function<Interval, String> words = interval -> interval.from() + ":" + interval.to();
    var unused =
        input.choose("interval", given().map(words), () -> table.recorded().interval().map(words));
    return given()
        .or(() -> table.recorded().interval())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Chebyshev moments need --interval A:B, the energies that map to -1 and 1"));
  }
}
