package org.litinversion.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.internal.GaussRule;
import org.litinversion.api.internal.Limit;

/**
 * The strength Σ w_i δ(ω − e_i) of a finite basis, as lines or as the Lanczos coefficients that
 * stand for them. Its resolvent is G(z) = Σ w_i / (e_i − z), and L = Im G(σ_R + iσ_I) / σ_I.
 * Immutable.
 */
public final class Spectrum {
  /** The energies and strengths of lines, or α and β. */
  private final double[] first;

  private final double[] second;
  private final boolean lanczos;
  private final double total;

  /** Found on demand, since a Lanczos matrix must be diagonalised for them. */
  private volatile @Nullable List<Line> lines;

  /** Shared with every multiple of this spectrum, so that a long chain is diagonalised once. */
  private final AtomicReference<@Nullable GaussRule> rule;

  private Spectrum(double[] first, double[] second, boolean lanczos, double total) {
    this(first, second, lanczos, total, new AtomicReference<>());
  }

  private Spectrum(
      double[] first,
      double[] second,
      boolean lanczos,
      double total,
      AtomicReference<@Nullable GaussRule> rule) {
    this.rule = rule;
    this.first = first;
    this.second = second;
    this.lanczos = lanczos;
    this.total = Require.finite(total, "the total strength");
  }

  /** One or more lines in any order; they may coincide. */
  public static Spectrum ofLines(List<Line> lines) {
    return ofLines(
        lines.stream().mapToDouble(Line::energy).toArray(),
        lines.stream().mapToDouble(Line::strength).toArray());
  }

  /** The lines with these energies and strengths. */
  public static Spectrum ofLines(double[] energies, double[] strengths) {
    Require.that(energies.length > 0, "a spectrum needs lines");
    Limit.LINES.require(energies.length, InvalidInputException::new);
    double[] weights = Require.finiteCopy(strengths, energies.length, "the strength of a line");
    return new Spectrum(
        Require.finiteCopy(energies, energies.length, "the energy of a line"),
        weights,
        false,
        Arrays.stream(weights).sum());
  }

  /**
   * A Lanczos run from the normalised source state, so with a total strength of 1 until {@link
   * #times} sets the norm. β_i couples rows i and i + 1, and a last β is not used.
   */
  public static Spectrum ofLanczos(double[] alpha, double[] beta) {
    Require.that(
        alpha.length > 0 && beta.length >= alpha.length - 1 && beta.length <= alpha.length,
        alpha.length + " alphas and " + beta.length + " betas make no tridiagonal matrix");
    String name = "each Lanczos coefficient";
    return new Spectrum(
        Require.finiteCopy(alpha, alpha.length, name),
        Arrays.copyOf(Require.finiteCopy(beta, beta.length, name), alpha.length - 1),
        true,
        1);
  }

  /** All strengths multiplied by a positive factor. */
  public Spectrum times(double norm) {
    Require.that(norm > 0, "the norm must be positive, not " + norm);
    return lanczos
        ? new Spectrum(first, second, true, total * norm, rule)
        : ofLines(first, Arrays.stream(second).map(strength -> norm * strength).toArray());
  }

  /** The energies counted from an origin, such as the ground state's energy. */
  public Spectrum relativeTo(double origin) {
    double[] shifted = Arrays.stream(first).map(energy -> energy - origin).toArray();
    return new Spectrum(
        Require.finiteCopy(shifted, shifted.length, "a shifted energy"), second, lanczos, total);
  }

  /** The number of lines, which is that of the Lanczos steps. */
  public int size() {
    return first.length;
  }

  /** The strength of all lines. */
  public double total() {
    return total;
  }

  /** Whether it was given as Lanczos coefficients. */
  public boolean isLanczos() {
    return lanczos;
  }

  /** The Lanczos α; refused for a spectrum that was given as lines. */
  public double[] alphas() {
    requireLanczos();
    return first.clone();
  }

  /** The Lanczos β, one fewer than the α. */
  public double[] betas() {
    requireLanczos();
    return second.clone();
  }

  /** The same Lanczos run after fewer steps. */
  public Spectrum firstSteps(int steps) {
    requireLanczos();
    Require.that(
        steps >= 1 && steps <= size(), "there are 1 to " + size() + " steps, not " + steps);
    return new Spectrum(Arrays.copyOf(first, steps), Arrays.copyOf(second, steps - 1), true, total);
  }

  private void requireLanczos() {
    Require.that(lanczos, "this spectrum was given as lines, not as Lanczos coefficients");
  }

  /**
   * The lines by ascending energy. Those of a Lanczos run cost little more than in proportion to
   * its steps, of which there may be 1,000,001.
   */
  public List<Line> lines() {
    List<Line> found = lines;
    if (found == null) {
      found =
          IntStream.range(0, size())
              .mapToObj(lineByIndex())
              .sorted(Comparator.comparingDouble(Line::energy))
              .toList();
      lines = found;
    }
    return found;
  }

  private IntFunction<Line> lineByIndex() {
    if (!lanczos) {
      return k -> Line.of(first[k], second[k]);
    }
    GaussRule found = rule();
    return k -> Line.of(found.node(k), total * found.weight(k));
  }

  private GaussRule rule() {
    Limit.LANCZOS_STEPS.require(size(), InvalidInputException::new);
    synchronized (rule) {
      GaussRule found = rule.get();
      if (found == null) {
        found = GaussRule.of(first, second);
        rule.set(found);
      }
      return found;
    }
  }
}
