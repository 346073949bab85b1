package org.litinversion.kernel.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Curve;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.Interpolants;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The trace of a comb of lines in a transform: a long, regular train of lobes in its sixth
 * difference. One narrow peak makes lobes too, but few, and they fall off steeply. The limits below
 * are those of the Lorentzian.
 *
 * @param size the root mean square of the ripple, relative to L
 * @param period the distance between its maxima
 */
public record Ripple(double size, double period) {
  /** A sixth difference over steps of σ_I/2 favours periods near σ_I a thousandfold over a peak. */
  private static final double[] STENCIL = {1, -6, 15, -20, 15, -6, 1};

  private static final int SAMPLES_PER_STEP = 4;

  /** Three times what unit noise gives in that difference. */
  private static final double NOISE_GAIN = 3 * Math.sqrt(924);

  /** Smaller lobes, a ripple of about 1e-5, are what smooth responses leave. */
  private static final double LEAST_LOBE = 5e-4;

  /** Four periods: more than one or two narrow peaks give. */
  private static final int LEAST_LOBES = 8;

  /** Neighbouring lobes of a comb differ by less than this factor in height, and in length. */
  private static final double HEIGHT_RATIO = 2.5;

  private static final double LENGTH_RATIO = 1.7;

  private record Lobe(double length, double height) {
    boolean resembles(Lobe other) {
      return Math.max(height / other.height, other.height / height) < HEIGHT_RATIO
          && Math.max(length / other.length, other.length / length) < LENGTH_RATIO;
    }
  }

  public static Optional<Ripple> find(Transform data, double noise) {
    double step = data.sigmaI() / 2;
    // With under two rows for each σ_I, the interpolation would make lobes of its own.
    if (data.size() < STENCIL.length || data.range().length() > step * data.size()) {
      return Optional.empty();
    }
    List<Lobe> longest = List.of();
    List<Lobe> train = new ArrayList<>();
    for (Lobe lobe : lobes(data, step)) {
      boolean significant = lobe.height > Math.max(LEAST_LOBE, NOISE_GAIN * noise);
      if (!significant || (!train.isEmpty() && !lobe.resembles(train.get(train.size() - 1)))) {
        train = new ArrayList<>();
      }
      if (significant) {
        train.add(lobe);
      }
      if (train.size() > longest.size()) {
        longest = train;
      }
    }
    if (longest.size() < LEAST_LOBES) {
      return Optional.empty();
    }
    double[] amplitudes =
        longest.stream()
            .mapToDouble(
                lobe ->
                    lobe.height
                        / Math.pow(
                            2 * Math.sin(Math.PI * step / (2 * Math.max(step, lobe.length))), 6))
            .toArray();
    double length = longest.stream().mapToDouble(Lobe::length).sum();
    return Optional.of(
        new Ripple(
            Math.min(1, Vectors.norm(amplitudes) / Math.sqrt(2.0 * amplitudes.length)),
            2 * length / amplitudes.length));
  }

  private static List<Lobe> lobes(Transform data, double step) {
    Response curve = Interpolants.spline(data.sigmaR(), data.values());
    Response size = Curve.of(data.sigmaR(), Envelope.of(data));
    double spacing = step / SAMPLES_PER_STEP;
    int reach = STENCIL.length / 2;
    int samples = (int) ((data.range().length() - 2 * reach * step) / spacing + 1e-6);
    List<Lobe> lobes = new ArrayList<>();
    double start = Double.NaN;
    double height = 0;
    double before = 0;
    for (int n = 0; n <= samples; n++) {
      double centre = data.sigmaR(0) + reach * step + n * spacing;
      double value = 0;
      for (int k = 0; k < STENCIL.length; k++) {
        value += STENCIL[k] * curve.at(centre + (k - reach) * step) / size.at(centre);
      }
      if (value * before < 0) {
        double crossing = centre - spacing * value / (value - before);
        if (!Double.isNaN(start)) {
          lobes.add(new Lobe(crossing - start, height));
        }
        start = crossing;
        height = 0;
      }
      height = Math.max(height, Math.abs(value));
      before = value;
    }
    return lobes;
  }
}
