package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.kernel.internal.linear.Vectors;

/** Independent changes that keep the constraints. The draws and the band are made of them. */
record Modes(Nodes nodes, SumRules rules, List<SumRules.Change> changes) {
  /** A fluctuation is drawn as a wave of about five half periods over the bulk. */
  private static final double WAVE_NUMBER = 15;

  static Modes none(Nodes nodes, SumRules rules) {
    return new Modes(nodes, rules, List.of());
  }

  /** A departure vanishes where it changes sign, but the error that it stands for does not. */
  Modes withShifted(double[]... departures) {
    return with(Arrays.stream(departures).flatMap(this::shifted));
  }

  private Stream<double[]> shifted(double[] departure) {
    int last = nodes.size() - 1;
    return IntStream.of(-Average.WINDOW, 0, Average.WINDOW)
        .mapToObj(
            shift ->
                nodes.map(i -> departure[Math.max(0, Math.min(last, i + shift))] / Math.sqrt(3)));
  }

  /** With a wave of any phase, whose standard deviation is a share of the mean. */
  Modes withWave(double share, double[] mean) {
    return with(
        Stream.of(
            nodes.map(i -> share * mean[i] * Math.cos(WAVE_NUMBER * nodes.k(i))),
            nodes.map(i -> share * mean[i] * Math.sin(WAVE_NUMBER * nodes.k(i)))));
  }

  private Modes with(Stream<double[]> more) {
    List<SumRules.Change> all = new ArrayList<>(changes);
    more.forEachOrdered(change -> all.add(new SumRules.Change(change, rules.restore(change))));
    return new Modes(nodes, rules, all);
  }

  /** The standard deviation at each node. */
  double[] deviation() {
    double[] variance = new double[nodes.size()];
    for (SumRules.Change mode : changes) {
      for (int i = 0; i < variance.length; i++) {
        variance[i] += Math.pow(mode.continuum()[i], 2);
      }
    }
    return nodes.map(i -> Math.sqrt(variance[i]));
  }

  /** Their sum, with a unit normal amount of each. */
  SumRules.Change draw(Random random) {
    double[] change = new double[nodes.size()];
    double level = 0;
    for (SumRules.Change mode : changes) {
      double amount = random.nextGaussian();
      Vectors.addScaled(change, amount, mode.continuum());
      level += amount * mode.level();
    }
    return new SumRules.Change(change, level);
  }
}
