package org.litinversion.api.internal;

import java.util.function.Function;

/**
 * The largest sizes that lit takes. Beyond them, a run would fill the memory or go on for hours.
 */
public enum Limit {
  /** As many as a file has rows. Their lines take about a minute. */
  LANCZOS_STEPS(1_000_001, "Lanczos steps", "keep only the first steps"),

  /** Ten of the longest files, as a sum may hold. */
  LINES(10_000_000, "lines in a spectrum", "merge neighbouring lines"),

  /** Each level is carried through every draw. */
  LEVELS(10_000, "lines below the threshold", "check the threshold and the origin of the energies"),

  /** Every level may become one. */
  KNOWN_LINES(10_000, "known lines", "subtract their transform from the data"),

  /** Each is an unknown of every fit, and the longest data resolve no more. */
  POLES(1000, "poles to fit", "merge those that the data cannot tell apart"),

  ROWS(10_000_000, "rows of a transform", "take a coarser grid"),

  /** They cannot be compressed, and a fit holds all of them at every node. */
  OTHER_ROWS(5000, "rows of other data than a table of L", "average neighbouring rows"),
  /** No method's mesh resolves more. */
  RESOLUTIONS(
      500,
      "resolutions between the threshold and the end of the data",
      "check the unit of the resolution, or state a shorter range"),
  /** The matrix then takes 200 MB, and its factor a cube of operations. */
  COVARIANCE_ROWS(5000, "rows with a covariance", "take fewer rows, or only their errors"),

  /** Each is a transform of the whole spectrum. */
  WIDTHS(1000, "values of sigma_I for a spectrum", "give a few"),

  /** All are held in memory at once. */
  RUNS(1000, "runs in a sum or a series", "combine them in groups"),

  /** Ten times the most resamples. */
  DRAWS(100_000, "draws in a band", "a few hundred are enough"),

  /** A resampled band evaluates every resample at every energy. */
  RESAMPLED_VALUES(
      1_000_000_000,
      "resamples times energies",
      "take fewer resamples, or a coarser grid of omega"),

  /** They take 160 MB in memory, and more in the file. */
  STORED_VALUES(20_000_000, "draws times energies in JSON", "take a coarser grid of omega"),

  /** Each adds a function to every fit. */
  BASIS_LEVELS(100, "levels in a basis", "give only the narrow ones"),

  /** Each solves the radial equation of every channel. */
  DEUTERON_ENERGIES(100_001, "energies for the deuteron", "take a coarser grid");

  private final long most;
  private final String things;
  private final String advice;

  Limit(long most, String things, String advice) {
    this.most = most;
    this.things = things;
    this.advice = advice;
  }

  /** Refuses a larger count. The caller names the exception, whose package uses this one. */
  public void require(long count, Function<String, RuntimeException> refusal) {
    if (count > most) {
      throw refusal.apply(
          "lit takes at most " + most + " " + things + ", not " + count + "; " + advice);
    }
  }
}
