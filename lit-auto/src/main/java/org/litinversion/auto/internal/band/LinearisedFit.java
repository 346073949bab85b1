package org.litinversion.auto.internal.band;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.auto.internal.inference.Fit;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.auto.internal.model.Addition;
import org.litinversion.auto.internal.model.ResponseModel;

/**
 * One fit's response, and its change to first order in the coefficients. It keeps none of the fit's
 * matrices, of which a long table has too many.
 */
final class LinearisedFit {
  private final ResponseModel model;
  private final @Nullable Addition addition;
  private final double[] centre;

  /** The standard deviation of the coefficient that places any addition. */
  private final double leeway;

  private LinearisedFit(Account account, double[] centre, double leeway) {
    model = account.model();
    addition = account.addition().orElse(null);
    this.centre = centre;
    this.leeway = leeway;
  }

  static LinearisedFit of(Fit fit) {
    double[] centre = fit.coefficients();
    return new LinearisedFit(
        fit.account(),
        centre,
        fit.account().addition().isPresent() ? fit.deviation(centre.length - 1) : 0);
  }

  ResponseModel model() {
    return model;
  }

  /** The index of a fitted line's coefficient. */
  int indexOf(int line) {
    return model.size() + line;
  }

  /** That coefficient. */
  double line(int line) {
    return centre[indexOf(line)];
  }

  /** The fit at one x, where its model has this point. */
  Value at(double x, ResponseModel.Point point) {
    return new Value(x, point);
  }

  /** R at one x, and how it changes. */
  final class Value {
    final ResponseModel.Point point;
    final double response;
    private final double slope;
    private final double[] further;

    private Value(double x, ResponseModel.Point point) {
      this.point = point;
      double smooth = point.response(centre);
      slope = point.slope(smooth);
      response = addition == null ? smooth : smooth + addition.response(x, centre);
      further = addition == null ? new double[0] : addition.gradient(x, centre, leeway);
    }

    /** ∂R/∂c. */
    double[] gradient() {
      double[] gradient = point.gradient(slope, centre.length);
      System.arraycopy(further, 0, gradient, gradient.length - further.length, further.length);
      return gradient;
    }

    /** What a change of the coefficients adds to R. */
    double change(double[] step) {
      double change = slope * point.latent(step);
      for (int j = 0; j < further.length; j++) {
        change += further[j] * step[step.length - further.length + j];
      }
      return change;
    }
  }

  /** Places that resolve any addition. */
  DoubleStream places() {
    return addition == null ? DoubleStream.empty() : addition.places(centre, leeway);
  }
}
