package org.litinversion.auto.internal.band;

import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.inference.Fit;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.ResponseModel;

/** One fit's response, and its change to first order in the coefficients. */
final class LinearisedFit {
  private final Fit fit;
  private final double[] centre;
  private final Optional<ChannelOpening> opening;

  /** Two standard deviations of the place where a further channel opens. */
  private final double leeway;

  private LinearisedFit(Fit fit, Optional<ChannelOpening> opening, double leeway) {
    this.fit = fit;
    this.opening = opening;
    this.leeway = leeway;
    centre = fit.coefficients();
  }

  static LinearisedFit of(Fit fit, Optional<ChannelOpening> opening) {
    int last = fit.coefficients().length - 1;
    return new LinearisedFit(
        fit, opening, opening.isPresent() ? 2 * Constants.OPENING_SPREAD * fit.deviation(last) : 0);
  }

  double coefficient(int index) {
    return centre[index];
  }

  /** The standard deviation of one coefficient. */
  double deviation(int index) {
    return fit.deviation(index);
  }

  /** R. */
  double response(double x, ResponseModel.Point point) {
    double smooth = point.response(centre);
    return opening.isPresent() ? smooth + opening.get().response(x, centre) : smooth;
  }

  /** The standard deviation of R. */
  double deviation(double x, ResponseModel.Point point) {
    double[] gradient = point.gradient(slope(point), centre.length);
    double[] further = openingGradient(x);
    System.arraycopy(further, 0, gradient, gradient.length - further.length, further.length);
    return fit.deviation(gradient);
  }

  /** A draw of the coefficients less their most probable values. */
  double[] draw(Random random) {
    return fit.draw(random);
  }

  /** ∂R/∂f. */
  double slope(ResponseModel.Point point) {
    return point.slope(point.response(centre));
  }

  /** What such a draw adds to any further channel, to first order. */
  double openingChange(double x, double[] draw) {
    double change = 0;
    double[] further = openingGradient(x);
    for (int j = 0; j < further.length; j++) {
      change += further[j] * draw[draw.length - further.length + j];
    }
    return change;
  }

  /** The slope in x₀ is infinite at x₀, so a secant over its likely range stands for it. */
  private double[] openingGradient(double x) {
    if (opening.isEmpty()) {
      return new double[0];
    }
    ChannelOpening channel = opening.get();
    double[] gradient = new double[ChannelOpening.SIZE];
    for (int j = 0; j < ChannelOpening.POWERS; j++) {
      gradient[j] = channel.term(j, x - channel.position(centre));
    }
    gradient[ChannelOpening.POWERS] =
        Constants.OPENING_SPREAD
            * (channel.response(x - leeway, centre) - channel.response(x + leeway, centre))
            / (2 * leeway);
    return gradient;
  }

  /** Places that resolve the deviation near a further threshold, if there is one. */
  DoubleStream nearOpening() {
    if (opening.isEmpty()) {
      return DoubleStream.empty();
    }
    double at = opening.get().position(centre);
    return DoubleStream.iterate(leeway / 4, d -> d > 0 && d < 1, d -> Math.sqrt(2) * d)
        .flatMap(d -> DoubleStream.of(at - d, at + d));
  }
}
