package org.litinversion.spectra.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.FittedLine;
import org.litinversion.kernel.internal.linear.ThinQr;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Lines at some ascending energies, with the amplitudes that fit a correlator best. Only the
 * energies are then searched, by variable projection (Golub and Pereyra), which follows the narrow
 * valleys of sums of exponentials in few steps.
 *
 * @param residual the data less the lines
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DecayFit(Decays data, double[] energies, double[] amplitudes, double[] residual, ThinQr qr) {
  /** A step that gains less χ² than this moves no number by over 1% of its error. */
  private static final double SETTLED = 1e-4;

  /** Fits that converge take a few tens of steps. */
  private static final int MOST_STEPS = 200;

  /** The damping changes by this factor, and a step with its inverse power has no length. */
  private static final double DAMPING = 10;

  static DecayFit at(Decays data, double[] unsorted) {
    double[] energies = unsorted.clone();
    Arrays.sort(energies);
    ThinQr qr = new ThinQr();
    for (double energy : energies) {
      qr.add(data.column(energy));
    }
    double[] residual = data.target().clone();
    return new DecayFit(data, energies, qr.solve(qr.removeFrom(residual)), residual, qr);
  }

  int size() {
    return energies.length;
  }

  double chi2() {
    return Vectors.dot(residual, residual);
  }

  boolean isPositive() {
    return Arrays.stream(amplitudes).allMatch(a -> a > 0 && Double.isFinite(a));
  }

  /** With one more line. */
  DecayFit with(double energy) {
    double[] more = Arrays.copyOf(energies, size() + 1);
    more[size()] = energy;
    return at(data, more);
  }

  /** The nearest minimum of χ², by Levenberg-Marquardt steps that keep positive lines positive. */
  DecayFit polished() {
    DecayFit fit = this;
    double damping = 1 / data.signal();
    for (int step = 0; step < MOST_STEPS && damping < DAMPING * data.signal(); step++) {
      DecayFit next = fit.stepped(damping);
      double gain = fit.chi2() - next.chi2();
      if (gain >= 0 && (next.isPositive() || !fit.isPositive())) {
        if (gain < SETTLED) {
          return next;
        }
        fit = next;
        damping /= DAMPING;
      } else {
        damping *= DAMPING;
      }
    }
    return fit;
  }

  /** The damping is the number of errors that it costs to move a line by about its own energy. */
  private DecayFit stepped(double damping) {
    int rows = residual.length;
    ThinQr system = new ThinQr();
    for (int j = 0; j < size(); j++) {
      double[] slope = Vectors.scaled(amplitudes[j], data.slope(energies[j]));
      qr.removeFrom(slope);
      double[] column = Arrays.copyOf(slope, rows + size());
      column[rows + j] = damping / Math.hypot(energies[j], 1 / data.span());
      system.add(column);
    }
    double[] moved = system.solve(system.removeFrom(Arrays.copyOf(residual, rows + size())));
    Arrays.setAll(
        moved,
        j ->
            Math.max(
                data.energies().from(), Math.min(data.energies().to(), energies[j] + moved[j])));
    return at(data, moved);
  }

  /**
   * With the errors of the linearised fit. An energy that the rows leave open gets the whole range
   * as its error.
   */
  List<FittedLine> lines() {
    int rows = residual.length;
    ThinQr system = new ThinQr();
    for (int j = 0; j < size(); j++) {
      double[] slope =
          Arrays.copyOf(Vectors.scaled(amplitudes[j], data.slope(energies[j])), rows + size());
      slope[rows + j] = 1 / data.energies().length();
      system.add(slope);
      system.add(
          Arrays.copyOf(Vectors.scaled(amplitudes[j], data.column(energies[j])), slope.length));
    }
    return IntStream.range(0, size())
        .mapToObj(
            j -> {
              // The parameters are each line's energy and the logarithm of its amplitude.
              double[] gradient = new double[2 * size()];
              gradient[2 * j] = 1;
              double energyError = Vectors.norm(system.solveTransposed(gradient));
              gradient[2 * j] = data.start();
              gradient[2 * j + 1] = 1;
              double strength = amplitudes[j] * data.strength(energies[j]);
              return new FittedLine(
                  energies[j],
                  strength,
                  energyError,
                  strength * Vectors.norm(system.solveTransposed(gradient)));
            })
        .toList();
  }
}
