package org.litinversion.pipeline.internal.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Holds the range and the threshold that a user states against what the rows can see. A table has
 * rows all over its range, but a kernel such as exp(−ωτ) may be blind or dazzled in part of it.
 */
final class Sight {
  /** The rows see an energy if a tenth of the strength would move them there by one deviation. */
  private static final double SEEN = 10;

  /** The rows exclude an energy if it can hold no more than this share of the strength. */
  private static final double EXCLUDED = 1e-4;

  /** The share of the resolution between the energies that are tried. */
  private static final double STEP = 0.25;

  private Sight() {}

  /** The solution, trusted no further up than the rows would notice its strength. */
  static Solution limited(Problem problem, Solution found) {
    Interval trusted = found.trusted();
    double end = Math.min(trusted.to(), found.end());
    if (problem.data() instanceof Transform
        || end <= Math.max(trusted.from(), problem.threshold())) {
      return found;
    }
    Scales scales = Scales.of(problem);
    Interval span = new Interval(problem.threshold(), end);
    double strength =
        Grid.panels(scales.split(Grid.edges(span, scales.typical(), span.to()), 1))
            .integrate(omega -> Math.abs(found.continuum().at(omega)));
    Weighing rows = Weighings.of(problem).forLeastSquares();
    double[] energies = new Scales(problem.data(), trusted).steps(STEP);
    double[] signals =
        Arrays.stream(energies).map(omega -> strength * Vectors.norm(rows.column(omega))).toArray();
    // Noisy rows see little anywhere, and then it is the fall from their best that counts.
    double least = Math.min(SEEN, Vectors.largest(signals) / SEEN);
    int last = energies.length - 1;
    while (last > 1 && signals[last] < least) {
      last--;
    }
    return last == energies.length - 1
        ? found
        : found
            .trustedIn(new Interval(trusted.from(), energies[last]))
            .withWarning(
                "range-unseen",
                "the data hardly see strength above "
                    + Words.brief(energies[last])
                    + ". The trusted range and the moments end there, and the result may "
                    + (problem.total().isPresent() ? "" : "lack or ")
                    + "misplace any amount of strength above; add rows "
                    + (problem.data() instanceof ImaginaryTime
                        ? "at smaller tau"
                        : "that see higher energies"));
  }

  /** A warning for a result that misses its rows, if they exclude strength at the threshold. */
  static Optional<Warning> ofTheThreshold(Result result) {
    Problem problem = result.problem();
    if (problem.data() instanceof Transform
        || problem.signed()
        || result.audit().finding("misfit").filter(one -> !one.holds()).isEmpty()) {
      return Optional.empty();
    }
    Rows rows = Rows.of(problem);
    double[] most = rows.envelope();
    double strength = EXCLUDED * rows.strength();
    DoublePredicate excluded =
        omega -> {
          double[] line = rows.column(omega);
          return IntStream.range(0, line.length)
              .anyMatch(i -> strength * Math.abs(line[i]) > most[i]);
        };
    return Arrays.stream(Scales.of(problem).steps(STEP)).takeWhile(excluded).skip(1).max().stream()
        .mapToObj(
            omega ->
                new Warning(
                    "threshold-low",
                    "the data allow next to no strength below "
                        + Words.brief(omega)
                        + ", and no smooth fit follows so wide a gap; raise the threshold to about"
                        + " there"))
        .findAny();
  }
}
