package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.formulas.Shape;
import org.litinversion.kernel.internal.spectra.Spacing;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * How far the sum over some lines may lie from the integral over the continuum that they stand for.
 * Each line may be spread evenly over one gap to either side, which changes nothing for a weight
 * that is straight there.
 */
public final class Grain {
  private final List<Line> lines;
  private final double[] reach;

  private Grain(List<Line> lines, double[] reach) {
    this.lines = lines;
    this.reach = reach;
  }

  /** For ascending lines above a threshold. */
  static Grain of(List<Line> lines, double threshold) {
    if (lines.isEmpty()) {
      return new Grain(lines, new double[0]);
    }
    double usual =
        lines.size() < 2 ? 0 : Spacing.of(lines, List.of(), OptionalDouble.of(threshold)).sigmaI();
    double[] reach = new double[lines.size()];
    for (int i = 0; i < reach.length; i++) {
      double energy = lines.get(i).energy();
      double gap = Math.max(i == 0 ? energy - threshold : gap(lines, i, -1), gap(lines, i, 1));
      // Lines of several channels come in bunches, and a gap beside a bunch counts for all of it.
      for (int side = -1; side <= 1; side += 2) {
        for (int j = i;
            j >= 0 && j < reach.length && Math.abs(lines.get(j).energy() - energy) < gap;
            j += side) {
          reach[j] = Math.max(reach[j], gap);
        }
      }
    }
    Arrays.setAll(
        reach, i -> Math.min(lines.get(i).energy() - threshold, Math.max(usual, reach[i])));
    return new Grain(lines, reach);
  }

  /**
   * The distance on one side within which other lines have half of a line's strength, so that faint
   * ones do not shorten it. Where they never have, it is that of the next line.
   */
  private static double gap(List<Line> lines, int index, int side) {
    Line line = lines.get(index);
    double strength = 0;
    for (int j = index + side; j >= 0 && j < lines.size(); j += side) {
      strength += Math.abs(lines.get(j).strength());
      if (2 * strength >= Math.abs(line.strength())) {
        return Math.abs(lines.get(j).energy() - line.energy());
      }
    }
    int next = Math.max(0, Math.min(lines.size() - 1, index + side));
    return Math.abs(lines.get(next).energy() - line.energy());
  }

  /** For a table that ripples, whose lines are not known. They are at most some σ_I apart. */
  static Grain ofTable(Result result) {
    Interval span = result.problem().span();
    double width = Scales.of(result.problem()).typical();
    int count = (int) Math.ceil(4 * span.length() / width);
    double step = span.length() / count;
    List<Line> lines =
        IntStream.range(0, count)
            .mapToDouble(k -> span.from() + (k + 0.5) * step)
            .mapToObj(e -> Line.of(e, step * result.response().at(e)))
            .toList();
    return new Grain(
        lines,
        lines.stream().mapToDouble(l -> Math.min(2 * width, l.energy() - span.from())).toArray());
  }

  /** The lines, ascending. */
  public List<Line> lines() {
    return lines;
  }

  /** How far the line of some index may be spread. */
  public double reach(int index) {
    return reach[index];
  }

  /** Σ |w_i| |f(e_i) − its mean over the line's reach|, at most; may be infinite. */
  public double of(EnclosedWeight weight) {
    double sum = 0;
    for (int i = 0; i < reach.length; i++) {
      double energy = lines.get(i).energy();
      // The threshold itself holds no strength, and a range may start or a weight end there.
      double from = Math.nextUp(energy - reach[i] * (1 - Panels.PRECISION));
      double to = Math.max(from, energy + reach[i]);
      Shape shape = weight.over(from, to);
      double bend = Math.abs(weight.at(from) - 2 * weight.at(energy) + weight.at(to));
      double change = bend / 6 + shape.slack();
      sum +=
          Math.abs(lines.get(i).strength())
              * (change < shape.values().width() ? change : shape.values().width());
    }
    return sum;
  }
}
