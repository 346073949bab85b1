package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The trace of a finite basis's lines in a transform. A continuum's structure fades toward the
 * finest scale that the data resolve, however many peaks it has; that of lines does not.
 */
public final class Ripple {
  /** With neighbours, L falls from a line by this share of what it would from a lone one. */
  private static final double LINE_FALL = 0.84;

  /** Below this share of its maximum, a Gaussian transform is not examined. */
  private static final double FLANK = 0.1;

  /** Windows are this many σ_I apart. */
  private static final double STEP = 0.5;

  /** One line or narrow peak makes up to four windows granular. */
  private static final int LEAST_WINDOWS = 5;

  /** Keeps a row on an edge from changing sides with the unit. */
  static final double MARGIN = 1e-6;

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
   * @param continuum the energies at which no line is expected
   */
  static Ripple find(Transform data, double[] noise, DoublePredicate continuum) {
    Ripple found = search(Masking.kept(data), Masking.gathered(data, noise), continuum);
    return found.sizes.length == 0
        ? found
        : new Ripple(Masking.spread(data, found.sizes), found.bareLines);
  }

  private static Ripple search(Transform data, double[] noise, DoublePredicate continuum) {
    Optional<DoubleUnaryOperator> profile = KernelShape.profile(data.kernel());
    if (profile.isEmpty()) {
      return NONE;
    }
    double[] envelope = Envelope.of(data);
    // On the steep flank of a Gaussian, distant strength looks like lines, and so does noise.
    double faint =
        KernelShape.isOfAResolvent(data.kernel()) ? 0 : FLANK * Vectors.largest(envelope);
    // With under two rows for each σ_I, the rows cannot follow a ripple.
    boolean dense =
        data.size() >= Window.LEAST_ROWS
            && data.range().length() <= data.sigmaI() / 2 * data.size();
    List<Window> windows =
        dense && !data.isExact()
            ? middles(data)
                .filter(i -> envelope[i] > faint)
                .mapToObj(i -> Window.of(data, envelope, noise, i))
                .toList()
            : List.of();
    long granular =
        windows.stream().filter(one -> continuum.test(one.energy()) && one.isGranular()).count();
    return new Ripple(
        granular >= LEAST_WINDOWS ? sizes(data, windows) : new double[0],
        bareLines(
            data, envelope, continuum, faint, LINE_FALL * (1 - profile.get().applyAsDouble(1))));
  }

  private static int bareLines(
      Transform data, double[] envelope, DoublePredicate continuum, double faint, double fall) {
    double width = data.sigmaI();
    if (data.range().length() < 2 * width) {
      return 0;
    }
    Curve curve = Curve.of(data.sigmaR(), data.values());

    int count = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < data.size(); i++) {
      double at = data.sigmaR(i);
      if (at > last + width
          && data.range().contains(at - width)
          && data.range().contains(at + width)
          && continuum.test(at)
          && data.value(i) - (curve.at(at - width) + curve.at(at + width)) / 2 > fall * envelope[i]
          && data.value(i) > Math.max(fall * envelope[i], faint)) {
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
    double last = data.range().to() - (Window.REACH - MARGIN) * width;
    for (int i = 0; i < data.size() && data.sigmaR(i) < last; i++) {
      if (data.sigmaR(i) > next - MARGIN * width) {
        middles.add(i);
        next = Math.max(next + STEP * width, data.sigmaR(i));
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
    double[] means = new double[logs.length];
    for (int k = 0; k < means.length; k++) {
      double total = 0;
      for (int j = 0; j < means.length; j++) {
        double weight = Math.exp(-Math.abs(energies[j] - energies[k]) / data.sigmaI());
        means[k] += weight * logs[j];
        total += weight;
      }
      means[k] /= total;
    }
    Curve curve = Curve.of(energies, means);
    return Arrays.stream(data.sigmaR())
        .map(at -> Math.max(energies[0], Math.min(energies[energies.length - 1], at)))
        .map(at -> Math.exp(Math.min(0, curve.at(at))))
        .toArray();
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
