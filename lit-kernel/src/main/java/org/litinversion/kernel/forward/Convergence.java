package org.litinversion.kernel.forward;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.litinversion.api.Kernel;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * How much a Lanczos transform changes when steps are left out.
 *
 * @param changes by the number of steps kept, the largest change of L as a share of its peak
 */
public record Convergence(int steps, SortedMap<Integer, Double> changes) {
  /** A change of 1% in the last tenth of the steps shows in the response. */
  private static final double CONVERGED = 0.01;

  /** Other kernels need the lines of each shorter run, which take seconds from here on. */
  private static final int LONG = 50_000;

  /** Copies the map. */
  public Convergence {
    changes = Collections.unmodifiableSortedMap(new TreeMap<>(changes));
  }

  /** Compares a quarter, a half, three quarters and nine tenths of a run's steps with all. */
  public static Convergence of(Spectrum matrix, double[] sigmaR, double sigmaI) {
    return of(matrix, Kernel.LORENTZ, sigmaR, sigmaI);
  }

  /** The same under any kernel. Beyond 50,000 steps, other kernels compare only nine tenths. */
  public static Convergence of(Spectrum matrix, Kernel kernel, double[] sigmaR, double sigmaI) {
    Forward forward = new Forward(kernel);
    double[] full = forward.ofSpectrum(matrix, sigmaR, sigmaI).values();
    SortedMap<Integer, Double> changes = new TreeMap<>();
    boolean costly = !kernel.equals(Kernel.LORENTZ) && matrix.size() > LONG;
    double[] shares = costly ? new double[] {0.9} : new double[] {0.25, 0.5, 0.75, 0.9};
    for (double share : shares) {
      int kept = Math.max(1, (int) (share * matrix.size()));
      double[] change = forward.ofSpectrum(matrix.firstSteps(kept), sigmaR, sigmaI).values();
      Vectors.addScaled(change, -1, full);
      changes.put(kept, Vectors.largest(change) / Vectors.largest(full));
    }
    return new Convergence(matrix.size(), changes);
  }

  /** The changes in words. */
  public String describe() {
    return changes.entrySet().stream()
        .map(e -> String.format(Locale.ROOT, "%.1e at %d", e.getValue(), e.getKey()))
        .collect(
            Collectors.joining(
                ", ",
                "L differs from that of all " + steps + " steps, as a share of its peak, by ",
                " steps"));
  }

  /** The warning {@code lanczos-not-converged}, if the last steps still matter. */
  public Optional<Warning> warning() {
    return Optional.of(
            new Warning(
                "lanczos-not-converged",
                "the Lanczos transform has not converged; take more steps or raise sigma_I"))
        .filter(warning -> changes.getOrDefault(changes.lastKey(), 0.0) > CONVERGED);
  }
}
