package org.litinversion.api;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Carries progress from long work to its caller, and cancellation the other way. */
public final class Progress {
  private final DoubleConsumer listener;
  private final BooleanSupplier cancelled;

  private Progress(DoubleConsumer listener, BooleanSupplier cancelled) {
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** Reports to nobody. Interrupting the thread still cancels. */
  public static Progress none() {
    return of(fraction -> {}, () -> false);
  }

  /**
   * Tells the listener the share done, from 0 to 1. Both arguments may be called from any thread.
   */
  public static Progress of(DoubleConsumer listener, BooleanSupplier cancelled) {
    return new Progress(listener, cancelled);
  }

  /**
   * Reports the share of the work that is done.
   *
   * @throws CancellationException if the caller has cancelled or the thread is interrupted
   */
  public void report(double fraction) {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the inversion was cancelled");
    }
    listener.accept(fraction);
  }

  /** The progress of a part that takes this work from one share to another. */
  public Progress part(double from, double to) {
    return of(fraction -> listener.accept(from + (to - from) * fraction), cancelled);
  }

  /** Passes on cancellation only, for parts that run side by side. */
  public Progress silent() {
    return of(fraction -> {}, cancelled);
  }
}
