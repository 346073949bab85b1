package org.litinversion.kernel.internal.data;

import java.util.BitSet;
import org.litinversion.api.Data;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * What the kernel of some data does from the threshold to the end of their range. Sampling it also
 * checks the resolution that they state, on which every quadrature and bound relies.
 *
 * @param peaks the largest |K_i| of each row
 * @param changesSign the rows in which strength can cancel
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Reach(double[] peaks, BitSet changesSign) {
  /** The share of the resolution between two samples. */
  private static final double STEP = 0.25;

  static Reach of(Problem problem) {
    Data data = problem.data();
    Scales scales = Scales.of(problem);
    Limit.RESOLUTIONS.require((long) scales.widths(), InvalidInputException::new);
    int size = data.values().length;
    double[] energies = scales.steps(STEP);
    double[] least = new double[size];
    double[] most = new double[size];
    double[] bends = new double[size];
    double[] where = new double[size];
    double[] left = line(data, size, energies[0]);
    for (int k = 1; k < energies.length; k++) {
      double middle = (energies[k - 1] + energies[k]) / 2;
      double[] centre = line(data, size, middle);
      double[] right = line(data, size, energies[k]);
      for (int i = 0; i < size; i++) {
        least[i] = Math.min(least[i], Math.min(centre[i], Math.min(left[i], right[i])));
        most[i] = Math.max(most[i], Math.max(centre[i], Math.max(left[i], right[i])));
        double bend = Math.abs((left[i] + right[i]) / 2 - centre[i]);
        if (bend > bends[i]) {
          bends[i] = bend;
          where[i] = middle;
        }
      }
      left = right;
    }
    double[] peaks = new double[size];
    BitSet changesSign = new BitSet();
    for (int i = 0; i < size; i++) {
      peaks[i] = Math.max(most[i], -least[i]);
      changesSign.set(i, least[i] < 0 && most[i] > 0);
      // A row that leaves its chord by this much swings through its peak within the resolution.
      if (bends[i] > STEP * peaks[i]) {
        throw rough(data, i, where[i]);
      }
    }
    if (Vectors.largest(peaks) == 0) {
      throw new InvalidInputException(
          "a line gives nothing anywhere in the range of the " + data.kind() + " data");
    }
    return new Reach(peaks, changesSign);
  }

  private static InvalidInputException rough(Data data, int row, double omega) {
    return new InvalidInputException(
        "at "
            + data.axis()
            + " = "
            + Words.brief(data.positions()[row])
            + ", the kernel of the "
            + data.kind()
            + " data is not smooth over their resolution near omega = "
            + Words.brief(omega)
            + "; check the units of both, state a finer resolution there, and smooth any jump");
  }

  /** A copy of what a line gives in some rows, unless that makes no sense. */
  static double[] line(Data data, int size, double omega) {
    double[] line = data.ofLine(omega).clone();
    if (line.length != size) {
      throw new InvalidInputException(
          "the " + data.kind() + " data have " + size + " values, but a line gives " + line.length);
    }
    if (!Double.isFinite(Vectors.largest(line))) {
      throw new InvalidInputException(
          "the kernel of the "
              + data.kind()
              + " data is not finite at omega = "
              + omega
              + "; write it so that it cannot overflow, take any pole of it into R, or state a"
              + " support that leaves that energy out");
    }
    return line;
  }
}
