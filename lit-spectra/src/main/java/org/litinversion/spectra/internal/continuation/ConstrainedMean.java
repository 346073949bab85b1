package org.litinversion.spectra.internal.continuation;

import org.litinversion.api.Response;
import org.litinversion.kernel.internal.conventions.Conventions;

/**
 * An average with the total and the first moment that it must have.
 *
 * @param levelChange of the strength of the level that shares in the constraints
 * @param rules for changes around it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ConstrainedMean(double[] values, Response response, double levelChange, SumRules rules) {
  static ConstrainedMean of(
      Average average, Nodes nodes, PowerOnset onset, Constraints wanted, boolean signed) {
    double[][] weights = nodes.momentWeights(onset.node(), onset.power());
    double[] mean = average.estimate().mean();
    // The strength that the level has given to the continuum.
    double returned = 0;
    // Each round restores the moments, and then cuts off what has become negative.
    for (int round = 0; ; round++) {
      double[] values = mean;
      Response response = onset.before(spline(nodes, values, signed));
      double[] freedom =
          nodes.map(i -> i < onset.node() ? 0 : SumRules.freedom(values[i], average.slack()[i]));
      SumRules rules = SumRules.of(nodes, freedom, weights, wanted);
      if (round == Conventions.STEPS) {
        return new ConstrainedMean(values, response, -returned, rules);
      }
      double[] now = nodes.moments(response);
      SumRules.Change change =
          rules.adding(
              wanted.total() + returned - now[0],
              wanted.first() + returned * wanted.position() - now[1]);
      mean = nodes.map(i -> Average.clamped(values[i] + change.continuum()[i], signed));
      returned -= change.level();
    }
  }

  private static Response spline(Nodes nodes, double[] values, boolean signed) {
    Response spline = nodes.spline(values);
    return signed ? spline : k -> Math.max(0, spline.at(k));
  }
}
