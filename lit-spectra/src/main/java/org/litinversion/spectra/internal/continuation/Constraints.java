package org.litinversion.spectra.internal.continuation;

import java.util.Optional;
import org.litinversion.api.Line;

/**
 * The total and the first moment that a continuum must have, and a level that may share in them. A
 * level that is bound so weakly that the basis cannot hold it has borrowed strength from the
 * continuum, or lent it some.
 *
 * @param level its x and strength, with the uncertainty of that as its error
 */
record Constraints(double total, double first, Optional<Line> level) {
  /** What a change of the level costs, in the measure of {@link SumRules}. */
  double freedom() {
    return level
        .map(line -> SumRules.freedom(line.strength(), line.error().orElseThrow()))
        .orElse(0.0);
  }

  double position() {
    return level.map(Line::energy).orElse(0.0);
  }
}
