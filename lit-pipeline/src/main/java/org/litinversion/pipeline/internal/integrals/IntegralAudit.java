package org.litinversion.pipeline.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Audit;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** Holds each integral of a result against its direct sum and its bounds. Thread-safe. */
final class IntegralAudit {
  /** An integral is doubtful if more than this share of it is not trusted, or not resolved. */
  private static final double DOUBTFUL = 0.01;

  /** The bounds hold at 95%, so a value may lie as far outside them by its own error. */
  private static final double DEVIATIONS = 2;

  private final Result result;
  private final Quadrature quadrature;
  private final Optional<DirectSum> lines;

  /** Those of the parts, if a factor stands between this result and their lines. */
  private final List<IntegralAudit> parts;

  /** An integral with what was found about it. */
  record Checked(Integral integral, List<Audit.Finding> findings, List<Warning> warnings) {}

  private IntegralAudit(
      Result result, Quadrature quadrature, Optional<DirectSum> lines, List<IntegralAudit> parts) {
    this.parts = parts;
    this.result = result;
    this.quadrature = quadrature;
    this.lines = lines;
  }

  static IntegralAudit of(Result result, Quadrature quadrature) {
    return new IntegralAudit(
        result,
        quadrature,
        Levels.scaledToTotal(result.problem())
            .or(result.solution()::spectrum)
            .map(spectrum -> DirectSum.of(result, spectrum)),
        Product.isIn(result)
            ? Product.parts(result).stream().map(part -> of(part, Quadrature.of(part))).toList()
            : List.of());
  }

  /**
   * The integral, unless it has not settled by the last line. A continuum that was drawn from lines
   * ends somewhere, which would give a number to an integral that has none.
   */
  Quadrature.Amount convergent(EnclosedWeight enclosed, Progress progress) {
    if (lines.isEmpty()) {
      parts.forEach(part -> part.convergent(Product.forParts(result, enclosed), progress));
    }
    List<Line> all = lines.map(sum -> sum.grain().lines()).orElse(List.of());
    double last = all.isEmpty() ? Double.POSITIVE_INFINITY : all.get(all.size() - 1).energy();
    double end = Math.min(enclosed.to(), result.solution().end());
    if (!(enclosed.from() < last && last < end && Double.isFinite(end))
        || enclosed.weight().centre().isPresent()
        || !(Math.abs(enclosed.at(end)) > Math.abs(enclosed.at(last)))) {
      return quadrature.of(enclosed, progress);
    }
    enclosed.requireNoOverflow(end);
    if (Double.isFinite(enclosed.at(end))) {
      Quadrature.Amount amount = quadrature.of(enclosed, progress);
      double[] terms =
          all.stream().mapToDouble(l -> Math.abs(l.strength() * enclosed.at(l.energy()))).toArray();
      if (terms[terms.length - 1] <= DOUBTFUL * Arrays.stream(terms).sum()
          || quadrature.of(enclosed.upTo(last), progress).size() >= amount.size() / 2) {
        return amount;
      }
    }
    throw Singularities.diverges(
            enclosed,
            "large w, or else rests on energies above the last line, at "
                + Words.brief(last)
                + ", of which the spectrum says nothing; give its range an end")
        .withRemedies(Remedy.Kind.RANGE);
  }

  /** What a reader must know of the difference between the values and their direct sums. */
  List<Integrals.Remark> remarks(List<Weight> weights, List<Quadrature.Amount> amounts) {
    return lines.stream()
        .flatMap(
            sum ->
                IntStream.range(0, weights.size())
                    .boxed()
                    .flatMap(k -> sum.remarks(quadrature.enclosed(weights.get(k)), amounts.get(k))))
        .distinct()
        .toList();
  }

  Checked check(int index, EnclosedWeight weight, Quadrature.Amount amount, Integral integral) {
    Checked checked = new Checked(integral, new ArrayList<>(), new ArrayList<>());
    Bounds bounds = integral.bounds();
    String row = "row " + (index + 1);
    if (bounds.kind() == Bounds.Kind.NO_FIT) {
      checked.warnings.add(new Warning("no-positive-fit", bounds.reason()));
    }
    doubt(checked, amount);
    if (result.solution().resolution().isPresent()) {
      // The bounds and the direct sum are those of R, which is another quantity.
      return checked;
    }
    double rounding = Panels.PRECISION * amount.size();
    double smoothing = 0;
    if (integral.direct().isPresent() || bounds.kind() == Bounds.Kind.TRUNCATED_MODEL) {
      smoothing = smoothing(weight, amount);
    }
    boolean agrees = true;
    if (integral.direct().isPresent()) {
      double direct = integral.direct().getAsDouble();
      agrees =
          holds(
              checked,
              Audit.Finding.within(
                  row + " against its direct sum", integral.value(), direct, smoothing),
              "direct-mismatch",
              which(integral)
                  + " is "
                  + Words.measured(integral.value(), integral.error())
                  + ", but the spectrum's own lines give "
                  + Words.brief(direct)
                  + ". Their spacing does not explain that: quote the direct sum, and check the"
                  + " poles and the threshold");
      against(bounds, row + ", its direct sum against its bounds", direct, rounding)
          .ifPresent(
              finding ->
                  holds(
                      checked,
                      finding,
                      "outside-bounds",
                      "the direct sum for "
                          + which(integral)
                          + " lies outside its own bounds, so they do not hold; give a weight in"
                          + " Java its break points"));
    }
    double allowed = DEVIATIONS * integral.error().orElse(amount.rest()) + rounding + smoothing;
    Optional<Audit.Finding> inside =
        against(bounds, row + " against its bounds", integral.value(), allowed);
    inside.ifPresent(checked.findings::add);
    if (agrees && inside.isPresent() && !inside.get().holds()) {
      double beyond =
          Math.max(bounds.lower() - integral.value(), integral.value() - bounds.upper());
      checked.warnings.add(
          new Warning(
              "outside-bounds",
              which(integral)
                  + ", "
                  + Words.brief(integral.value())
                  + ", lies outside its bounds by "
                  + Words.brief(beyond)
                  + ", so the method's response does not fit the data that closely, or is negative."
                  + " Trust the bounds, or try another method"));
    }
    return checked;
  }

  /** How far the integral of the smooth continuum may lie from the sum over its lines. */
  private double smoothing(EnclosedWeight weight, Quadrature.Amount amount) {
    if (parts.isEmpty()) {
      DirectSum sum = lines.orElseGet(() -> DirectSum.ofTable(result));
      return sum.allowance(weight, amount, scale(weight, sum.grain()));
    }
    EnclosedWeight inner = Product.forParts(result, weight);
    return parts.stream()
        .mapToDouble(part -> part.smoothing(inner, part.quadrature.of(inner, Progress.none())))
        .sum();
  }

  /** What the integral would be with all the strength where the weight is largest. */
  private double scale(EnclosedWeight weight, Grain grain) {
    Interval span = result.problem().span();
    double largest = weight.over(span.from(), span.to()).values().size();
    double strength = 0;
    for (Line line : grain.lines()) {
      strength += Math.abs(line.strength());
    }
    return largest * strength
        + result.lines().stream()
            .mapToDouble(l -> Math.abs(l.strength() * weight.at(l.energy())))
            .sum();
  }

  private static Optional<Audit.Finding> against(
      Bounds bounds, String name, double value, double allowed) {
    return DoubleStream.of(bounds.lower(), bounds.upper())
        .filter(Double::isFinite)
        .average()
        .stream()
        .mapToObj(
            middle ->
                new Audit.Finding(
                    name, value, middle, bounds.lower() - allowed, bounds.upper() + allowed))
        .findAny();
  }

  private static boolean holds(
      Checked checked, Audit.Finding finding, String code, String message) {
    checked.findings.add(finding);
    if (!finding.holds()) {
      checked.warnings.add(new Warning(code, message));
    }
    return finding.holds();
  }

  private void doubt(Checked checked, Quadrature.Amount amount) {
    Integral integral = checked.integral;
    if (amount.outside() > DOUBTFUL * amount.size()) {
      checked.warnings.add(
          new Warning(
              "integral-outside-trusted",
              Math.round(100 * amount.outside() / amount.size())
                  + "% of "
                  + which(integral)
                  + " comes from outside the trusted range, "
                  + Words.brief(result.trusted().from())
                  + " to "
                  + Words.brief(result.trusted().to())
                  + "; quote its bounds, or end its range"));
    }
    // With draws, the error holds what the quadrature misses.
    if (integral.error().isEmpty()
        && amount.rest() > DOUBTFUL * Math.abs(amount.value())
        && amount.rest() > Panels.PRECISION * amount.size()) {
      checked.warnings.add(
          new Warning(
              "integral-unresolved",
              "the quadrature alone leaves "
                  + which(integral)
                  + " uncertain by "
                  + Words.brief(amount.rest())
                  + ", since the weight is singular or varies too fast; narrow its range"));
    }
  }

  private static String which(Integral integral) {
    return "the integral of "
        + integral.name()
        + (integral.from() == integral.to() ? " at " : " up to ")
        + Words.brief(integral.to());
  }
}
