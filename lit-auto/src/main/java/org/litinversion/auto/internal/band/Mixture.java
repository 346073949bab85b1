package org.litinversion.auto.internal.band;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Response;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.Units;

/**
 * The weighted fits of one section as functions of the energy, in the user's units. Thread-safe.
 */
final class Mixture {
  private final Units units;
  private final double least;
  private final LinearisedFit[] fits;
  private final double[] weights;

  /** All draws are mostly asked for at one energy in turn, and share the work there. */
  private volatile @Nullable Place latest;

  Mixture(Units units, boolean signed, LinearisedFit[] fits, double[] weights) {
    this.units = units;
    least = signed ? Double.NEGATIVE_INFINITY : 0;
    this.fits = fits;
    this.weights = weights;
  }

  /** The fits at one x. */
  final class Place {
    final double x;
    final LinearisedFit.Value[] values = new LinearisedFit.Value[fits.length];
    final double mean;

    /** The largest of their envelopes. */
    final double envelope;

    private Place(double x) {
      this.x = x;
      double sum = 0;
      double largest = 0;
      for (int k = 0; k < fits.length; k++) {
        ResponseModel model = fits[k].model();
        boolean shared = k > 0 && model.equals(fits[k - 1].model());
        values[k] = fits[k].at(x, shared ? values[k - 1].point : model.at(x));
        sum += weights[k] * values[k].response;
        largest = Math.max(largest, values[k].point.envelope());
      }
      mean = sum;
      envelope = largest;
    }
  }

  Place at(double x) {
    Place last = latest;
    if (last == null || last.x != x) {
      last = new Place(x);
      latest = last;
    }
    return last;
  }

  /** The energy above which the continuum is zero. */
  double end() {
    return Math.min(units.omega(fits[0].model().basis().end()), units.scales().end());
  }

  /** A function of the fits as a response, cut off at zero unless that is signed. */
  Response response(ToDoubleFunction<Place> function) {
    double end = end();
    double last = fits[0].model().basis().end();
    return omega -> {
      if (omega < units.threshold() || omega > end) {
        return 0;
      }
      double x = Math.min(units.x(omega), last);
      return units.response() * Math.max(least, function.applyAsDouble(at(x)));
    };
  }
}
