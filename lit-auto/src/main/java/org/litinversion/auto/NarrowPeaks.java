package org.litinversion.auto;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Resonance;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The peaks of a smooth fit that are narrower than the finest distance that rough data resolve. A
 * smooth prior can only guess their shape, and makes them as wide as the data allow.
 *
 * @param tips their energies
 */
record NarrowPeaks(List<Double> tips, Estimate estimate, Problem problem) {
  /** The points on each flank, so that one of them lies near the tip. */
  private static final int FLANK = 4;

  static NarrowPeaks of(Estimate estimate, Problem problem) {
    double[] omega =
        new Scales(problem.data(), problem.covered()).steps(Conventions.FINEST / 2 / FLANK);
    double[] values = estimate.response().at(omega);
    double least = Conventions.NEGLIGIBLE * Vectors.largest(values);
    return new NarrowPeaks(
        IntStream.range(2 * FLANK, values.length - 2 * FLANK)
            .filter(i -> drop(values, i, 1) > 0)
            .filter(i -> drop(values, i, FLANK) > Math.max(least, drop(values, i, 2 * FLANK) / 2))
            .mapToObj(i -> vertex(omega, values, i))
            .toList(),
        estimate,
        problem);
  }

  /** Of the parabola through a maximum and its neighbours. */
  private static double vertex(double[] omega, double[] values, int i) {
    double slope = (values[i + 1] - values[i - 1]) / 2;
    return omega[i] + (omega[i + 1] - omega[i]) * slope / (2 * drop(values, i, 1));
  }

  /** From a point to the mean of those some steps to either side, if it is above both. */
  private static double drop(double[] values, int i, int steps) {
    double[] sides = {values[i - steps], values[i + steps]};
    return values[i] > Math.max(sides[0], sides[1]) ? values[i] - (sides[0] + sides[1]) / 2 : 0;
  }

  /** Whether a resonance is so much narrower still that no smooth fit follows it. */
  boolean hide(Resonance pole) {
    return pole.width() < Conventions.FINEST / 2 * Scales.of(problem).at(pole.energy());
  }

  boolean exist() {
    return !tips.isEmpty();
  }

  /** With a warning of those whose height the data leave open, since they may be far narrower. */
  Solution addTo(Solution solution) {
    List<Double> open =
        tips.stream()
            .filter(
                tip ->
                    estimate.band().upper().at(tip) - estimate.band().lower().at(tip)
                        > Conventions.NEGLIGIBLE * estimate.response().at(tip))
            .toList();
    return open.isEmpty()
        ? solution
        : solution.withWarning(
            "narrow-peak",
            "near "
                + open.stream().map(Words::brief).collect(Collectors.joining(", "))
                + " the response is as sharp as the data can show, and may be sharper and higher"
                + " than the band. Quote its integral there, or use a smaller "
                + Terms.resolution(problem.data()));
  }
}
