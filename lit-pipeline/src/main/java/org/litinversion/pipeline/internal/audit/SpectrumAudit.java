package org.litinversion.pipeline.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.litinversion.api.Audit;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Unary;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.integrals.DirectSum;
import org.litinversion.pipeline.internal.integrals.Grain;
import org.litinversion.pipeline.internal.integrals.Quadrature;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * Holds a result's total, first moment and running sum against those of its lines, and its total
 * against a stated one.
 */
final class SpectrumAudit {
  /** The running sum is taken where the lines have these shares of their strength below them. */
  private static final double[] SHARES = {0.1, 0.3, 0.5, 0.7, 0.9};

  /** A tail is followed to this many times the range of the data. */
  private static final double FAR = 1e5;

  private static final String TOTAL_MISMATCH = "total-mismatch";

  private final Result result;
  private final Quadrature quadrature;
  private final Findings findings;

  /**
   * An integral that the lines give: exactly, or to some percent of the total if it is running.
   *
   * @param words its name in a warning
   */
  private record Check(String name, String words, Weight weight, boolean running) {}

  /** A finding, with the code and the words for it if it does not hold. */
  private record Compared(Audit.Finding finding, String code, Supplier<String> message) {}

  SpectrumAudit(Result result, Quadrature quadrature, Findings findings) {
    this.result = result;
    this.quadrature = quadrature;
    this.findings = findings;
  }

  void check(Spectrum spectrum, Parallel parallel) {
    DirectSum direct =
        DirectSum.of(result, Levels.scaledToTotal(result.problem()).orElse(spectrum));
    List<Check> sums = sums(direct.grain());
    List<Line> lines =
        result.solution().resolution().isPresent()
            ? FoldedLines.of(result, spectrum)
            : spectrum.lines();
    // Lost strength spoils the first moment and the running sums too, and is one fault.
    boolean warned = result.warnings().stream().anyMatch(one -> one.code().equals(TOTAL_MISMATCH));
    for (Compared one :
        parallel.map(sums.size(), Progress.none(), k -> compare(sums.get(k), lines, direct))) {
      if (warned) {
        findings.note(one.finding);
      } else {
        warned = !findings.hold(one.finding, one.code, one.message);
      }
    }
  }

  /** A total that the user stated is that of the whole continuum, with its tail. */
  void checkTotal(double total) {
    Interval span = result.problem().span();
    Weight one = Weight.one().over(Double.NEGATIVE_INFINITY, span.to() + FAR * span.length());
    Quadrature.Amount all = quadrature.of(quadrature.enclosed(one), Progress.none());
    findings.hold(
        Audit.Finding.within(
            "stated total", all.value(), total, DirectSum.WITHOUT_ERRORS * all.size()),
        TOTAL_MISMATCH,
        () ->
            "the result holds a strength of "
                + Words.brief(all.value())
                + ", but the stated total is "
                + Words.brief(total)
                + "; check that number, and the norm of the data");
  }

  private List<Check> sums(Grain grain) {
    // From the threshold, so that the origin of the energies does not matter.
    Expression distance = Expression.ENERGY.then(Binary.SUBTRACT, result.problem().threshold());
    List<Check> sums = new ArrayList<>();
    sums.add(new Check("total", "total", Weight.one(), false));
    sums.add(
        new Check(
            "first moment", "first moment about the threshold", Weight.of("w", distance), false));
    double whole = grain.lines().stream().mapToDouble(line -> Math.abs(line.strength())).sum();
    double below = 0;
    for (int i = 0, next = 0; i < grain.lines().size(); i++) {
      below += Math.abs(grain.lines().get(i).strength());
      int before = next;
      while (next < SHARES.length && below >= SHARES[next] * whole) {
        next++;
      }
      double energy = grain.lines().get(i).energy();
      if (next > before && grain.reach(i) > 0) {
        String name = "running sum at " + Words.brief(energy);
        sums.add(new Check(name, name, step(energy, grain.reach(i)), true));
      }
    }
    return sums;
  }

  /** Falls from 1 to 0 over about a gap to either side, so that single lines hardly show in it. */
  private static Weight step(double energy, double gap) {
    Expression distance = Expression.ENERGY.then(Binary.SUBTRACT, energy).then(Binary.DIVIDE, gap);
    Expression fermi = distance.then(Binary.MULTIPLY, 2).then(Unary.EXP).then(Binary.ADD, 1);
    return Weight.of("running sum", Expression.constant(1).then(Binary.DIVIDE, fermi));
  }

  /** Compares one integral over all that is trusted. */
  private Compared compare(Check sum, List<Line> lines, DirectSum direct) {
    boolean folded = result.solution().resolution().isPresent();
    double end = folded ? FoldedLines.end(result) : result.trusted().to();
    EnclosedWeight weight = quadrature.enclosed(sum.weight.over(Double.NEGATIVE_INFINITY, end));
    Quadrature.Amount amount = quadrature.of(weight, Progress.none());
    double factor = DirectSum.factor(result.problem());
    double expected = 0;
    double scale = 0;
    for (Line line : lines) {
      double term = factor * line.strength() * weight.at(line.energy());
      expected += term;
      scale += Math.abs(sum.running ? factor * line.strength() : term);
    }
    double coarse = DirectSum.WITHOUT_ERRORS * scale;
    double allowed =
        sum.running || folded
            ? coarse + DirectSum.ofErrors(amount)
            : direct.allowance(weight, amount, scale);
    boolean slight = Math.abs(amount.value() - expected) <= coarse;
    String contradiction =
        "the result's "
            + sum.words
            + " is "
            + Words.measured(amount.value(), amount.error())
            + ", but the lines of the input give "
            + Words.measured(expected, OptionalDouble.empty());
    return new Compared(
        Audit.Finding.within(sum.name, amount.value(), expected, allowed),
        slight ? "band-too-tight" : "spectrum-mismatch",
        () ->
            contradiction
                + (slight
                    ? ". The band and the errors are too small for that; do not quote them"
                    : ", so strength is lost or misplaced. Check the threshold and the poles")
                + ", or try another method");
  }
}
