package org.litinversion.validation.internal.systems;

import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.api.Response;

/**
 * A true response.
 *
 * @param levels the discrete lines below the threshold
 * @param edges the ascending energies at which the continuum is not smooth, from the threshold on
 */
record Truth(Response continuum, List<Line> levels, List<Double> edges) {
  /** With no level and one threshold. */
  static Truth of(Response continuum) {
    return new Truth(continuum, List.of(), List.of(0.0));
  }
}
