package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The trace of a finite basis's lines in a transform. A continuum's structure fades toward the
 * finest scale that the data resolve, however many peaks it has; that of lines does not.
 */
public final class Ripple {
  /** Of data that show none. */
  public static final Ripple NONE = new Ripple(new double[0], 0);

  private final double[] sizes;
  private final int bareLines;

  private Ripple(double[] sizes, int bareLines) {
    this.sizes = sizes;
    this.bareLines = bareLines;
  }

  /**
   * Examines data of one width.
   *
   * @param noise the random error of each row
   * @param bound whether that is only an upper bound, which lines may have raised
   */
  static Ripple find(Transform data, double[] noise, boolean bound, ExpectedLines expected) {
    Ripple found = search(Masking.kept(data), Masking.gathered(data, noise), bound, expected);
    return found.sizes.length == 0
        ? found
        : new Ripple(Masking.spread(data, found.sizes), found.bareLines);
  }

  private static Ripple search(
      Transform data, double[] noise, boolean bound, ExpectedLines expected) {
    Optional<DoubleUnaryOperator> profile = KernelShape.profile(data.kernel());
    if (profile.isEmpty()) {
      return NONE;
    }
    double width = data.sigmaI();
    double[] envelope = Envelope.of(data);
    Transform rest = expected.removedFrom(data, noise);
    // On a flank that is steeper than a Lorentzian's, distant strength looks like lines.
    IntPredicate level =
        i -> KernelShape.isOfAResolvent(data.kernel()) || Math.abs(data.value(i)) >= envelope[i];
    DoublePredicate above = at -> at > expected.threshold() - Envelope.MARGIN * width;
    // Rows that lie farther apart than the windows do cannot follow a ripple.
    List<Window> windows =
        Window.fits(data)
                && data.range().length() <= Conventions.FINEST * width * data.size()
                && !data.isExact()
            ? middles(data)
                .filter(level)
                .mapToObj(i -> Window.of(rest, envelope, noise, i))
                .filter(one -> !expected.near(one.energy(), one.length() / 2 * width))
                .toList()
            : List.of();
    // One narrow peak makes the windows within σ_I of it granular, and long ones in proportion.
    double granular =
        windows.stream()
            .filter(one -> above.test(one.energy()) && one.isGranular())
            .mapToDouble(one -> Conventions.FINEST * 2 * Window.REACH / one.length())
            .sum();
    return new Ripple(
        granular > 2 + Conventions.FINEST / 2 ? sizes(data, windows) : new double[0],
        bareLines(
            data,
            envelope,
            bound ? atMostTypical(noise, data.values()) : noise,
            above.and(at -> !expected.near(at, Window.REACH * width)),
            Window.LINE_LIKE * (1 - profile.get().applyAsDouble(1))));
  }

  /** Noise that makes false maxima in the tails is no larger than most values are. */
  private static double[] atMostTypical(double[] noise, double[] values) {
    double median = Arrays.stream(values).map(Math::abs).sorted().toArray()[values.length / 2];
    return Arrays.stream(noise).map(one -> Math.min(one, median)).toArray();
  }

  private static int bareLines(
      Transform data, double[] envelope, double[] noise, DoublePredicate continuum, double fall) {
    double width = data.sigmaI();
    if (data.range().length() < 2 * width) {
      return 0;
    }
    Curve curve = Curve.of(data.sigmaR(), data.values());
    // A row less the mean of two others has 3/2 of its variance, and every row is tried.
    double chance = Math.sqrt(1.5) * Chance.largest(data.size(), Integer.MAX_VALUE);
    int count = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < data.size(); i++) {
      double at = data.sigmaR(i);
      double needed = Math.max(fall * envelope[i], chance * noise[i]);
      if (at > last + width
          && data.range().contains(at - width)
          && data.range().contains(at + width)
          && data.value(i) - Math.max(0, (curve.at(at - width) + curve.at(at + width)) / 2) > needed
          && continuum.test(at)) {
        count++;
        last = at;
      }
    }
    return count;
  }

  private static IntStream middles(Transform data) {
    double width = data.sigmaI();
    IntStream.Builder middles = IntStream.builder();
    double next = data.range().from() + Window.REACH * width;
    double last = data.range().to() - (Window.REACH - Envelope.MARGIN) * width;
    for (int i = 0; i < data.size() && data.sigmaR(i) < last; i++) {
      if (data.sigmaR(i) > next - Envelope.MARGIN * width) {
        middles.add(i);
        next = Math.max(next + Conventions.FINEST * width, data.sigmaR(i));
      }
    }
    return middles.build();
  }

  /** The geometric mean of the windows' ripples, weighted by exp(−distance/σ_I), at each row. */
  private static double[] sizes(Transform data, List<Window> windows) {
    double[] energies = windows.stream().mapToDouble(Window::energy).toArray();
    double[] logs =
        windows.stream()
            .mapToDouble(one -> Math.log(Math.max(Envelope.FLOOR, one.ripple())))
            .toArray();
    double[] means = nearSums(energies, logs, data.sigmaI());
    double[] totals =
        nearSums(energies, Arrays.stream(logs).map(one -> 1).toArray(), data.sigmaI());
    Arrays.setAll(means, k -> means[k] / totals[k]);
    Curve curve = Curve.of(energies, means);
    return Arrays.stream(data.sigmaR())
        .map(at -> Math.max(energies[0], Math.min(energies[energies.length - 1], at)))
        .map(at -> Math.exp(Math.min(0, curve.at(at))))
        .toArray();
  }

  /** Σ_j values_j exp(−|E_j − E_k|/width), by one pass from each end. */
  private static double[] nearSums(double[] energies, double[] values, double width) {
    double[] sums = values.clone();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1] * Math.exp((energies[k - 1] - energies[k]) / width);
    }
    double later = 0;
    for (int k = sums.length - 2; k >= 0; k--) {
      later = (later + values[k + 1]) * Math.exp((energies[k] - energies[k + 1]) / width);
      sums[k] += later;
    }
    return sums;
  }

  /** Its root mean square around each row, relative to L; empty if there is none. Not a copy. */
  public double[] sizes() {
    return sizes;
  }

  /** Its root mean square over all rows, relative to L; 0 if there is none. */
  public double size() {
    return Vectors.norm(sizes) / Math.sqrt(Math.max(1, sizes.length));
  }

  /** The number of maxima from which L falls as it does from a single line. */
  public int bareLines() {
    return bareLines;
  }
}
