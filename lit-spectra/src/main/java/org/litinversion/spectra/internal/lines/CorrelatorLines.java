package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.FittedLine;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Progress;
import org.litinversion.kernel.internal.errors.Chance;

/**
 * The fewest lines of positive strength that describe a correlator in imaginary time.
 *
 * @param freedom the number of rows less that of the parameters
 * @param signal the length of the data, in errors
 */
public record CorrelatorLines(List<FittedLine> lines, double chi2, int freedom, double signal) {
  /** Adds lines for as long as the next gains more than chance could. There may be none. */
  public static CorrelatorLines of(ImaginaryTime correlator, Progress progress) {
    Decays data = Decays.of(correlator);
    int rows = data.target().length;
    DecayFit fit = DecayFit.at(data, new double[0]);
    Optional<DecayFit> next = grown(fit, progress);
    while (next.isPresent() && fit.chi2() - next.get().chi2() > Chance.price(1)) {
      fit = next.get();
      next = 2 * fit.size() + 2 <= rows ? grown(fit, progress) : Optional.empty();
    }
    DecayFit chosen = fit;
    List<FittedLine> lines = next.map(more -> widened(chosen, more)).orElseGet(fit::lines);
    return new CorrelatorLines(lines, fit.chi2(), rows - 2 * fit.size(), data.signal());
  }

  /** The best positive fit with one more line, which is tried in every gap and at both ends. */
  private static Optional<DecayFit> grown(DecayFit fit, Progress progress) {
    List<List<DecayFit>> gaps = new ArrayList<>();
    for (int gap = 0; gap <= fit.size(); gap++) {
      gaps.add(new ArrayList<>());
    }
    for (double energy : fit.data().trials()) {
      int place = Arrays.binarySearch(fit.energies(), energy);
      if (place < 0) {
        gaps.get(-place - 1).add(fit.with(energy));
      }
    }
    Comparator<DecayFit> better = Comparator.comparingDouble(DecayFit::chi2);
    List<DecayFit> found = new ArrayList<>();
    for (List<DecayFit> trials : gaps) {
      progress.report(0);
      trials.stream()
          .filter(DecayFit::isPositive)
          .min(better)
          .or(() -> trials.stream().min(better))
          .map(DecayFit::polished)
          .filter(DecayFit::isPositive)
          .ifPresent(found::add);
    }
    return found.stream().min(better);
  }

  /**
   * A line that is too weak to be listed still pulls the others. Their errors hold how far they
   * move in the fit that has it, with Akaike's weight of that fit.
   */
  private static List<FittedLine> widened(DecayFit fit, DecayFit more) {
    double weight = 1 / (1 + Math.exp(2 + (more.chi2() - fit.chi2()) / 2));
    List<FittedLine> own = fit.lines();
    List<FittedLine> other = new ArrayList<>(more.lines());
    // The new line is the one without which the others lie nearest to the old ones.
    int added =
        IntStream.rangeClosed(0, own.size())
            .boxed()
            .min(Comparator.comparingDouble(k -> distance(own, other, k)))
            .orElseThrow();
    other.remove(added);
    return IntStream.range(0, own.size())
        .mapToObj(
            j -> {
              FittedLine line = own.get(j);
              FittedLine moved = other.get(j);
              return new FittedLine(
                  line.energy(),
                  line.strength(),
                  Math.hypot(
                      line.energyError(), Math.sqrt(weight) * (moved.energy() - line.energy())),
                  Math.hypot(
                      line.strengthError(),
                      Math.sqrt(weight) * (moved.strength() - line.strength())));
            })
        .toList();
  }

  private static double distance(List<FittedLine> own, List<FittedLine> other, int without) {
    double sum = 0;
    for (int j = 0; j < own.size(); j++) {
      FittedLine line = own.get(j);
      FittedLine moved = other.get(j < without ? j : j + 1);
      sum += Math.abs(moved.energy() - line.energy()) / line.energyError();
      sum += Math.abs(moved.strength() - line.strength()) / line.strengthError();
    }
    return sum;
  }

  /** Whether χ² is no larger than chance makes it. */
  public boolean fits() {
    return Math.sqrt(chi2) <= Chance.chi(freedom);
  }

  /** The lines whose strength or place among the others is so open that its error is rough. */
  public List<FittedLine> unresolved() {
    return lines.stream()
        .filter(
            line ->
                line.strengthError() > line.strength() / 2
                    || lines.stream()
                        .filter(other -> !other.equals(line))
                        .anyMatch(
                            other ->
                                line.energyError() > Math.abs(other.energy() - line.energy()) / 2))
        .toList();
  }
}
