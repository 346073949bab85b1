package org.litinversion.app.internal.terminal;

import java.util.function.Function;
import java.util.function.LongSupplier;
import org.litinversion.api.Progress;

/** A bar on the terminal, which appears once the work has taken a second. */
public final class ProgressBar implements AutoCloseable {
  public static final String ERASE = "\r\033[K";

  private static final long DELAY_NANOS = 1_000_000_000;
  private static final int CELLS = 30;

  private final Streams streams;
  private final LongSupplier clock;
  private final long start;
  private int shown = -1;

  public ProgressBar(Streams streams, LongSupplier clock) {
    this.streams = streams;
    this.clock = clock;
    start = clock.getAsLong();
  }

  public static <T> T around(Streams streams, Function<Progress, T> work) {
    try (ProgressBar bar = new ProgressBar(streams, System::nanoTime)) {
      return work.apply(Progress.of(bar::show, () -> false));
    }
  }

  public synchronized void show(double fraction) {
    int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
    if (streams.terminal() && percent > shown && clock.getAsLong() - start > DELAY_NANOS) {
      shown = percent;
      int full = percent * CELLS / 100;
      streams
          .err()
          .print("\r[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + percent + "%");
      streams.err().flush();
    }
  }

  @Override
  public synchronized void close() {
    if (shown >= 0) {
      streams.err().print(ERASE);
      streams.err().flush();
    }
  }
}
