package org.litinversion.api.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Sums over n ascending poles, at a point in each gap between them, in n log n operations. The gaps
 * are halved into boxes. Over a box, the terms of the far poles are smooth, so a polynomial holds
 * them to rounding, and only the near ones are added one by one.
 */
final class PoleSums {
  /** A pole is far from this share of a box's width on. */
  private static final double FAR = 0.5;

  /** Chebyshev interpolation then converges as (2 + √3)⁻ⁿ, which is 1e-16 here. */
  private static final int NODES = 28;

  /** With fewer gaps in a box, its polynomial costs more than it saves. */
  private static final int LEAF = 48;

  /** Chebyshev's points on [0, 1], with both ends. */
  private static final double[] PLACES =
      IntStream.range(0, NODES)
          .mapToDouble(k -> Math.pow(StrictMath.sin(Math.PI * k / (2 * (NODES - 1))), 2))
          .toArray();

  /** What the poles add to some sums, or multiply them by. */
  interface Terms {
    /**
     * Takes in some poles that lie on one side of origin + offset. The two stay apart, because a
     * point may be nearer to a pole than its last digit.
     */
    void add(int from, int to, double origin, double offset, double[] sums);
  }

  private final double[] poles;
  private final double[] empty;
  private final Terms terms;

  /** With the values that the sums have for no poles. */
  PoleSums(double[] poles, double[] empty, Terms terms) {
    this.poles = poles;
    this.empty = empty;
    this.terms = terms;
  }

  /** Gives each gap with its sums. Gap i begins at pole i, and the last has no end. */
  void forEachGap(Consumer<Gap> action) {
    int last = poles.length - 1;
    Box whole = new Box(0, last, 0, poles.length, new double[0][]);
    whole.descend(action);
    action.accept(new Gap(last, whole));
  }

  /** The stretch from one pole to the next. */
  final class Gap {
    final int index;
    private final Box box;

    private Gap(int index, Box box) {
      this.index = index;
      this.box = box;
    }

    /** Fills in the sums at origin + offset, which must lie in this gap. */
    void sums(double origin, double offset, double[] sums) {
      box.far(origin, offset, sums);
      terms.add(box.nearFrom, index + 1, origin, offset, sums);
      terms.add(index + 1, box.nearTo, origin, offset, sums);
    }
  }

  /** Some gaps, with the sums over their far poles at each node; with no nodes if none is far. */
  private final class Box {
    private final int from;
    private final int to;
    private final int nearFrom;
    private final int nearTo;
    private final double[][] samples;

    Box(int from, int to, int nearFrom, int nearTo, double[][] samples) {
      this.from = from;
      this.to = to;
      this.nearFrom = nearFrom;
      this.nearTo = nearTo;
      this.samples = samples;
    }

    void descend(Consumer<Gap> action) {
      if (to - from <= LEAF) {
        for (int i = from; i < to; i++) {
          action.accept(new Gap(i, this));
        }
      } else {
        int middle = (from + to) / 2;
        part(from, middle).descend(action);
        part(middle, to).descend(action);
      }
    }

    private Box part(int first, int end) {
      double width = poles[end] - poles[first];
      // One more pole stays near on either side, so that the gaps of the far ones are far too.
      int low = Math.max(nearFrom, rank(poles[first] - FAR * width) - 1);
      int high = Math.min(nearTo, rank(poles[end] + FAR * width) + 1);
      double[][] values = new double[NODES][empty.length];
      for (int k = 0; k < NODES; k++) {
        far(poles[first], width * PLACES[k], values[k]);
        terms.add(nearFrom, low, poles[first], width * PLACES[k], values[k]);
        terms.add(high, nearTo, poles[first], width * PLACES[k], values[k]);
      }
      return new Box(first, end, low, high, values);
    }

    private int rank(double energy) {
      int found = Arrays.binarySearch(poles, nearFrom, nearTo, energy);
      return found < 0 ? -found - 1 : found;
    }

    /** By the barycentric formula. */
    void far(double origin, double offset, double[] sums) {
      if (samples.length == 0) {
        System.arraycopy(empty, 0, sums, 0, sums.length);
        return;
      }
      double place = (origin - poles[from] + offset) / (poles[to] - poles[from]);
      Arrays.fill(sums, 0);
      double all = 0;
      for (int k = 0; k < NODES; k++) {
        double[] sample = samples[k];
        if (place == PLACES[k]) {
          System.arraycopy(sample, 0, sums, 0, sums.length);
          return;
        }
        double share =
            (k % 2 == 0 ? 1 : -1) * (k == 0 || k == NODES - 1 ? 0.5 : 1) / (place - PLACES[k]);
        all += share;
        for (int s = 0; s < sums.length; s++) {
          sums[s] += share * sample[s];
        }
      }
      for (int s = 0; s < sums.length; s++) {
        sums[s] /= all;
      }
    }
  }
}
