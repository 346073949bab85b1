package org.litinversion.pipeline.internal.combining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Interpolation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Growth;

/**
 * Looks for signs that a run has a larger basis than a later one. None of them is proof, so the
 * runs are never reordered.
 */
public final class SeriesOrder {
  /** Ripples and distances do not fall evenly with the basis, so only this factor tells. */
  private static final double CLEARLY = 3;

  /** Tables that differ by less than this share are the same. */
  private static final double SAME = 1e-9;

  /** A sixth difference at steps of σ_I/2 passes periods of one to three σ_I. */
  private static final int DIFFERENCES = 6;

  private static final int PER_WIDTH = 2;

  /** Rows may start far below the threshold, where no other limit holds them. */
  private static final int MOST_POINTS = 10_000;

  private final List<Result> runs;

  private SeriesOrder(List<Result> runs) {
    this.runs = runs;
  }

  /** The warning {@code series-order}, if it applies. */
  public static Optional<Warning> warning(List<Result> runs) {
    SeriesOrder order = new SeriesOrder(runs);
    List<Spectrum> spectra =
        runs.stream().flatMap(run -> run.problem().spectrum().stream()).toList();
    if (spectra.size() < runs.size()) {
      return order.firstOf(order::byRipple).or(order::byDistance).map(Growth::outOfOrder);
    }
    return Growth.isSteady(spectra)
        ? Optional.empty()
        : Growth.warning(spectra).or(() -> order.byDistance().map(Growth::outOfOrder));
  }

  private interface Sign {
    Optional<String> of(int earlier, int later);
  }

  private Optional<String> firstOf(Sign sign) {
    for (int later = runs.size() - 1; later > 0; later--) {
      for (int earlier = 0; earlier < later; earlier++) {
        Optional<String> found = sign.of(earlier, later);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean ripples(Result run) {
    return run.solution().inputError().filter(e -> e.kind() == InputError.Kind.RIPPLE).isPresent();
  }

  private double error(int k) {
    return runs.get(k).solution().inputError().map(InputError::size).orElse(0.0);
  }

  private double noise(int k) {
    return ripples(runs.get(k)) ? 0 : error(k);
  }

  /** Denser lines leave a smaller ripple at the same width. */
  private Optional<String> byRipple(int earlier, int later) {
    if (!ripples(runs.get(later))
        || error(later) <= error(earlier)
        || !areAlike(runs.get(earlier), runs.get(later))) {
      return Optional.empty();
    }
    Transform a = table(runs.get(earlier));
    Transform b = table(runs.get(later));
    // The estimate of a ripple jumps from one basis to the next, so the rows themselves decide.
    return roughness(b, a) > CLEARLY * roughness(a, b)
        ? Optional.of(
            "L shows the single lines of "
                + name(later)
                + " far more than those of "
                + name(earlier))
        : Optional.empty();
  }

  private static boolean areAlike(Result one, Result other) {
    return one.problem().data() instanceof Transform a
        && other.problem().data() instanceof Transform b
        && a.kernel().equals(b.kernel())
        && a.byWidth().size() == 1
        && b.byWidth().size() == 1
        && a.sigmaI() == b.sigmaI()
        && overlap(a, b) > DIFFERENCES * a.sigmaI();
  }

  private static Transform table(Result run) {
    return run.problem().transform();
  }

  private static double overlap(Transform a, Transform b) {
    return Math.min(a.range().to(), b.range().to()) - Math.max(a.range().from(), b.range().from());
  }

  /** L where another table has rows too, at so many points for each σ_I. */
  private static double[] sampled(Transform data, Transform other) {
    double from = Math.max(data.range().from(), other.range().from());
    double to = Math.min(data.range().to(), other.range().to());
    int points = 1 + (int) Math.min(MOST_POINTS, PER_WIDTH * (to - from) / data.sigmaI());
    return Interpolation.polynomial(data.sigmaR(), data.values())
        .at(new Interval(from, to).points(points));
  }

  /** High differences keep what varies within a few σ_I, and little of a smooth response. */
  private static double roughness(Transform data, Transform other) {
    double[] values = sampled(data, other);
    double size = Vectors.norm(values);
    for (int order = 0; order < DIFFERENCES; order++) {
      double[] lower = values;
      values = IntStream.range(1, lower.length).mapToDouble(i -> lower[i] - lower[i - 1]).toArray();
    }
    return Vectors.norm(values) / size;
  }

  /** Runs that converge come ever nearer to the last. */
  private Optional<String> byDistance() {
    int last = runs.size() - 1;
    Result latest = runs.get(last);
    // The data are free of the methods' errors, where they can be compared.
    boolean alike = runs.stream().allMatch(run -> areAlike(run, latest));
    double[] distances =
        runs.stream()
            .mapToDouble(
                run ->
                    alike
                        ? Vectors.relativeDistance(
                            sampled(table(run), table(latest)), sampled(table(latest), table(run)))
                        : RunChange.ofContinuum(latest, run))
            .toArray();
    return firstOf(
        (earlier, later) -> {
          double scatter = alike ? noise(later) + noise(last) + SAME : RunChange.HARMLESS;
          return later < last && distances[later] > CLEARLY * Math.max(distances[earlier], scatter)
              ? Optional.of(
                  name(earlier)
                      + " differs from the last by "
                      + Words.brief(distances[earlier])
                      + ", and "
                      + name(later)
                      + " by as much as "
                      + Words.brief(distances[later]))
              : Optional.empty();
        });
  }

  private static String name(int k) {
    return "run " + (k + 1);
  }
}
