package org.litinversion.validation.internal.systems;

import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;

/**
 * A radial wave, with its part of the state that the probe makes.
 *
 * @param orbital l in the barrier l(l + 1)/r²; −1 and 0 are also the even and odd waves on a line
 */
record Channel(int orbital, double threshold, Response source) {
  /** Panels that follow every source here out to where it has vanished. */
  static final Grid RADII = Grid.panels(new Interval(0, 60).points(41));

  /** A radial function scaled so that ∫ u² dr is the given strength. */
  static Response normalised(Response shape, double strength) {
    double factor = Math.sqrt(strength / RADII.integrate(r -> Math.pow(shape.at(r), 2)));
    return r -> factor * shape.at(r);
  }
}
