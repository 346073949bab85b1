package org.litinversion.validation.synthetic;

import java.util.List;
import java.util.OptionalDouble;
import org.litinversion.api.Line;
import org.litinversion.api.Response;

/**
 * A true response, with its threshold at zero, and the transform that a physicist would take of it.
 *
 * @param exponent of the threshold, where it would be known
 * @param top the energy up to which the response is of interest
 */
record Model(
    Response continuum, OptionalDouble exponent, List<Line> lines, double sigmaI, double top) {
  static Model of(Response continuum, double exponent, double sigmaI, double top) {
    return new Model(continuum, OptionalDouble.of(exponent), List.of(), sigmaI, top);
  }

  Model with(Line line) {
    return new Model(continuum, exponent, List.of(line), sigmaI, top);
  }
}
