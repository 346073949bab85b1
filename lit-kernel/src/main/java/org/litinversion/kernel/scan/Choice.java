package org.litinversion.kernel.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.InversionException;
import org.litinversion.api.Scan;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The share that each of some fits has in a result, and why. Immutable.
 *
 * @param <F> the method's fits
 */
public final class Choice<F extends RegularisedFit> {
  private final List<F> fits;
  private final double[] weights;
  private final String reason;

  private Choice(List<F> fits, double[] weights, String reason) {
    this.fits = List.copyOf(fits);
    this.weights = weights;
    this.reason = reason;
  }

  /** One fit alone. */
  public static <F extends RegularisedFit> Choice<F> only(List<F> fits, int index, String reason) {
    double[] weights = new double[fits.size()];
    weights[index] = 1;
    return new Choice<>(fits, weights, reason);
  }

  /** All fits, each in proportion to its probability. */
  public static <F extends RegularisedFit> Choice<F> weighted(
      List<F> fits, ToDoubleFunction<F> logProbability, String reason) {
    double[] logs = fits.stream().mapToDouble(logProbability).toArray();
    double peak = Arrays.stream(logs).max().orElseThrow();
    double[] odds = Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray();
    double sum = Arrays.stream(odds).sum();
    if (!Double.isFinite(sum)) {
      throw new InversionException("no finite fit to these data was found");
    }
    return new Choice<>(fits, Vectors.scaled(1 / sum, odds), reason);
  }

  /** The shares, which add up to 1. */
  public double[] weights() {
    return weights.clone();
  }

  /** The index of the fit with the largest share. */
  public int index() {
    return IntStream.range(0, weights.length)
        .reduce((a, b) -> weights[b] > weights[a] ? b : a)
        .orElseThrow();
  }

  /** That fit. */
  public F fit() {
    return fits.get(index());
  }

  /** What sets it apart, for the record. */
  public String reason() {
    return reason;
  }

  /** The candidates as a solution records them, with a note for each index. */
  public Scan record(String parameter, IntFunction<String> note) {
    int chosen = index();
    return new Scan(
        parameter,
        IntStream.range(0, fits.size())
            .mapToObj(
                k ->
                    new Scan.Candidate(
                        fits.get(k).parameter(), fits.get(k).misfit(), k == chosen, note.apply(k)))
            .toList());
  }

  /** The same with the weights as notes, where more than one fit has any. */
  public Scan record(String parameter) {
    boolean alone = Arrays.stream(weights).filter(weight -> weight > 0).count() == 1;
    return record(
        parameter, k -> alone ? "" : String.format(Locale.ROOT, "weight %.3f", weights[k]));
  }
}
