package org.litinversion.kernel.internal.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

/** The panels that show the noise best. */
final class Panels {
  /** With this many rows in a panel, polynomials reach the noise of all but sparse, exact data. */
  private static final int ROWS = 64;

  /** Enough for a few per cent on the size. */
  private static final int MOST_PANELS = 8;

  /** The longest correlation tried, in σ_I. Longer ones cannot be told from a response. */
  private static final double LONGEST = 2;

  /** The ratio of one length to the next. */
  private static final double RATIO = 1.5;

  private final List<Panel> panels;
  private final double[] envelope;
  private final double step;

  private Panels(List<Panel> panels, double[] envelope, double step) {
    this.panels = panels;
    this.envelope = envelope;
    this.step = step;
  }

  static Panels of(Transform data, double[] envelope) {
    int rows = data.size();
    double step = data.range().length() / (data.sigmaI() * Math.max(1, rows - 1));
    int count = rows < 3 ? 0 : Math.min(MOST_PANELS, Math.max(1, rows / ROWS));
    int size = Math.min(2 * ROWS, rows / Math.max(1, count));
    List<Panel> all =
        IntStream.range(0, count)
            .mapToObj(
                k -> Panel.of(data, envelope, k * ((rows - size) / Math.max(1, count - 1)), size))
            .toList();
    List<Panel> clear = all.stream().filter(Panel::isClear).toList();
    return new Panels(clear.isEmpty() ? lowest(all, envelope) : clear, envelope, step);
  }

  /** Where signal is left in every panel, each is a bound. The least alone is low by chance. */
  private static List<Panel> lowest(List<Panel> all, double[] envelope) {
    ToDoubleFunction<Panel> scatter = panel -> panel.misfit(envelope, 0).scatter();
    double least = all.stream().mapToDouble(scatter).min().orElse(0);
    return all.stream()
        .filter(panel -> scatter.applyAsDouble(panel) <= Noise.UNDERSTATED * least)
        .toList();
  }

  /** Whether enough rows hold only noise. With n of them, its log variance errs by √(2/n). */
  boolean measurable() {
    return !panels.isEmpty()
        && panels.get(0).isClear()
        && Chance.deviations() * Math.sqrt(2.0 / misfit(envelope, 0).spare()) < 1;
  }

  Panel.Misfit misfit(double[] errors, double length) {
    return panels.stream()
        .map(panel -> panel.misfit(errors, length))
        .reduce(Panel.Misfit::plus)
        .orElseThrow();
  }

  double scatter(double[] errors, double length) {
    return panels.isEmpty() ? 0 : misfit(errors, length).scatter();
  }

  /** The first shape of the errors, unless another is significantly more likely. */
  double[] likeliest(List<double[]> shapes) {
    double[] best = shapes.get(0);
    if (scatter(best, 0) < Envelope.FLOOR) {
      return best;
    }
    double needed = misfit(best, 0).likelihood(false) + Chance.GAIN;
    for (double[] shape : shapes.subList(1, shapes.size())) {
      double likelihood = misfit(shape, 0).likelihood(false);
      if (likelihood > needed) {
        needed = likelihood;
        best = shape;
      }
    }
    return best;
  }

  /** The mean of the lengths under their likelihood, or 0 if white noise does about as well. */
  double correlationLength(double[] errors, boolean stated) {
    double white = misfit(errors, 0).likelihood(stated);
    double shortest = Math.min(LONGEST, step / 2);
    if (scatter(envelope, 0) < Envelope.FLOOR
        || !(misfit(errors, shortest).likelihood(stated) > white)) {
      return 0;
    }
    List<Double> lengths = new ArrayList<>();
    for (double at = LONGEST; at >= shortest; at /= RATIO) {
      lengths.add(at);
    }
    double[] likelihoods =
        lengths.stream().mapToDouble(at -> misfit(errors, at).likelihood(stated)).toArray();
    double best = Arrays.stream(likelihoods).max().orElseThrow();
    double[] weights = Arrays.stream(likelihoods).map(one -> Math.exp(one - best)).toArray();
    double[] tried = lengths.stream().mapToDouble(at -> at).toArray();
    return best > white + Chance.GAIN
        ? Vectors.dot(weights, tried) / Arrays.stream(weights).sum()
        : 0;
  }
}
