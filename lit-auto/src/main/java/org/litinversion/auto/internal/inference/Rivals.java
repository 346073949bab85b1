package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.HiddenPeak;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/** The other accounts that a smooth fit gives cause to try, where it strains against its prior. */
record Rivals(ProjectedData data, Fit fit) {
  /** Those for what the data hardly resolve: the onset, and the strength beyond their end. */
  List<Account> atTheEdges() {
    ResponseModel model = data.model();
    List<Account> rivals = new ArrayList<>();
    if (model.signed()) {
      return rivals;
    }
    if (data.section().hasOnset()) {
      double near = response(Conventions.NEGLIGIBLE);
      double above = response(Conventions.FINEST);
      // R rises more slowly than an s wave does.
      if (near > above * Math.sqrt(Conventions.NEGLIGIBLE / Conventions.FINEST)) {
        model.withStep().map(Account::of).ifPresent(rivals::add);
      }
      // Most of the strength within the first resolution lies where no data resolve it.
      if (strength(0, Conventions.NEGLIGIBLE) > strength(Conventions.NEGLIGIBLE, 1)) {
        peakFor(0, Conventions.FINEST).ifPresent(rivals::add);
      }
    }
    double reach = model.basis().reach();
    double resolution = data.section().units().resolution(reach);
    // The flank of a peak beyond the data cannot be told from strength within them.
    if (data.section().hasTail()
        && Double.isInfinite(data.section().units().scales().end())
        && model.at(reach + resolution).latent(fit.coefficients())
            > model.at(Math.max(0, reach - resolution)).latent(fit.coefficients())
        && rises(reach)) {
      peakFor(reach, model.basis().end()).ifPresent(rivals::add);
    }
    return rivals;
  }

  private boolean rises(double from) {
    double start = response(from);
    return Arrays.stream(data.model().basis().knots())
        .anyMatch(x -> x > from && response(x) > start);
  }

  private double response(double x) {
    return fit.account().model().at(x).response(fit.coefficients());
  }

  private int[] nodes(double from, double to) {
    return IntStream.range(0, data.rule().size())
        .filter(q -> data.rule().node(q) > from && data.rule().node(q) < to)
        .toArray();
  }

  private double strength(double from, double to) {
    int[] nodes = nodes(from, to);
    return Vectors.dot(fit.atNodes(nodes), Vectors.select(data.rule().weights(), nodes));
  }

  /** A peak that the data see as they see the fit's strength between two x. */
  private Optional<Account> peakFor(double edge, double to) {
    int[] nodes = nodes(edge, to);
    double[] values = fit.atNodes(nodes);
    double seen = 0;
    double logs = 0;
    for (int k = 0; k < nodes.length; k++) {
      double part = values[k] * Vectors.norm(data.columns()[nodes[k]]);
      seen += part;
      logs += part * Math.log(data.rule().node(nodes[k]) - edge);
    }
    double distance = Math.exp(logs / seen);
    if (!(distance > 0)) {
      return Optional.empty();
    }
    double strength =
        seen
            / Vectors.norm(
                data.projection().sums(line -> new double[][] {line.apply(edge + distance)})[0]);
    return Double.isFinite(strength)
        ? Optional.of(fit.account().with(new HiddenPeak(edge, distance, strength)))
        : Optional.empty();
  }

  /** That with a channel which opens where the third difference of the fit is largest. */
  Account withFurtherChannel() {
    ResponseModel model = fit.account().model();
    double[] knots = model.basis().knots();
    double[] c = fit.coefficients();
    double sharpest = -1;
    double place = 0;
    for (int k = 0; k + 1 < knots.length; k++) {
      double middle = (knots[k] + knots[k + 1]) / 2;
      ResponseModel.Point point = model.at(middle);
      double bend =
          Math.abs(
              point.slope(point.response(c)) * (c[k + 4] - 3 * (c[k + 3] - c[k + 2]) - c[k + 1]));
      if (bend > sharpest && data.section().core().contains(data.section().units().omega(middle))) {
        sharpest = bend;
        place = middle;
      }
    }
    ResponseModel.Point point = model.at(place);
    return fit.account()
        .with(ChannelOpening.near(place, point.slope(point.response(c)), data.precision()));
  }
}
