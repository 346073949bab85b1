package org.litinversion.validation.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.litinversion.api.Warning;

/**
 * One method on one case. After a failure there are no figures, and without a band there is neither
 * a coverage nor a width. For a result that states a resolution, the truth is folded alike.
 *
 * @param name of the case
 * @param kind of the case, as in {@link Suite.Case}
 * @param input of the case, likewise
 * @param method the label of the inversion
 * @param error the L2 norm of R − R_true, relative to that of R_true
 * @param largestError the largest |R/R_true − 1| where R_true is above 1% of its maximum
 * @param coverage the share of those energies at which the band holds the truth
 * @param width the L2 norm of the band's half-width over that of the error, unless that is zero
 * @param seconds the time of the inversion, without making the case or scoring the result
 * @param warnings those of the result, and {@code truth-too-short} if the ends of a table of the
 *     truth may account for the error of a folded result
 * @param resolution what the result is folded with, in words. Folding makes errors smaller, so only
 *     rows with the same resolution compare
 */
public record Row(
    String suite,
    String name,
    String kind,
    String input,
    String method,
    OptionalDouble error,
    OptionalDouble largestError,
    OptionalDouble coverage,
    OptionalDouble width,
    double seconds,
    List<Warning> warnings,
    Optional<String> failure,
    Optional<String> resolution) {
  /** Copies the list. */
  public Row {
    warnings = List.copyOf(warnings);
  }
}
