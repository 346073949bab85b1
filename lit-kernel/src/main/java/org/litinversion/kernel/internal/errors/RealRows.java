package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.Optional;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.linear.Vectors;

/** The real part of a Green's function as further rows with errors of size 1, less any constant. */
public final class RealRows {
  private final Transform rows;
  private final double[] errors;

  /** The unit vector along which a constant in G moves the rows. */
  private final double[] constant;

  private RealRows(Transform rows, double[] errors, double[] constant) {
    this.rows = rows;
    this.errors = errors;
    this.constant = constant;
  }

  private static RealRows whitening(Transform rows) {
    double[] errors = rows.errors().orElseThrow();
    double[] direction = new double[errors.length];
    Arrays.setAll(direction, i -> errors[0] / errors[i] * rows.sigmaI() / rows.sigmaI(i));
    double[] constant = Vectors.scaled(1 / Vectors.norm(direction), direction);
    return new RealRows(rows, errors, constant);
  }

  /**
   * Those of a problem that has them, less its known lines.
   *
   * @param least the errors that L is given; the real part is believed no better
   */
  public static Optional<RealRows> of(Problem problem, double[] least) {
    return problem
        .transform()
        .realPart()
        // A constant is fitted anyway, so it says nothing, and has no size to take errors from.
        .filter(
            real ->
                real.byWidth().stream()
                    .allMatch(part -> Arrays.stream(part.values()).distinct().count() > 1))
        .map(
            real -> {
              double[] errors = DataErrors.ofRealPart(problem.transform());
              Arrays.setAll(errors, i -> Math.max(errors[i], least[i]));
              double[] values = real.values();
              problem
                  .knownLines()
                  .forEach(
                      line ->
                          Vectors.addScaled(
                              values, -line.strength(), KernelShape.column(real, line.energy())));
              return whitening(RowCompression.of(real.withValues(values).withErrors(errors)));
            });
  }

  /** Some rows, and after them the data. */
  public double[] appendTarget(double[] first) {
    return append(first, 1, rows.values());
  }

  /** Some rows, and after them those of a line. */
  public double[] appendLine(double[] first, double omega, double strength) {
    return append(first, strength, KernelShape.column(rows, omega));
  }

  private double[] append(double[] first, double factor, double[] values) {
    Arrays.setAll(values, i -> factor * values[i] / errors[i]);
    Vectors.addScaled(values, -Vectors.dot(constant, values), constant);
    double[] all = Arrays.copyOf(first, first.length + values.length);
    System.arraycopy(values, 0, all, first.length, values.length);
    return all;
  }
}
