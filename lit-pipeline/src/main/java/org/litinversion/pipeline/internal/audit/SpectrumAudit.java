package org.litinversion.pipeline.internal.audit;

import java.util.List;
import java.util.OptionalDouble;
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
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.integrals.DirectSum;
import org.litinversion.pipeline.internal.integrals.Grain;
import org.litinversion.pipeline.internal.integrals.Quadrature;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** Holds a result's total, first moment and running sum against those of its lines. */
final class SpectrumAudit {
  /** The running sum is taken where the lines have these shares of their strength below them. */
  private static final double[] SHARES = {0.1, 0.3, 0.5, 0.7, 0.9};

  /** A tail is followed to this many times the range of the data. */
  private static final double FAR = 1e5;

  private final Result result;
  private final List<Line> lines;
  private final DirectSum direct;
  private final Quadrature quadrature;
  private final Findings findings;

  /** Lost strength spoils the first moment and the running sums too, and is one fault. */
  private boolean warned;

  private SpectrumAudit(Result result, List<Line> lines, DirectSum direct, Findings findings) {
    this.result = result;
    this.lines = lines;
    this.direct = direct;
    this.findings = findings;
    quadrature = new Quadrature(result);
    warned = result.warnings().stream().anyMatch(one -> one.code().equals("total-mismatch"));
  }

  static void check(Result result, Spectrum spectrum, Findings findings) {
    Spectrum scaled = Levels.scaledToTotal(result.problem()).orElse(spectrum);
    new SpectrumAudit(result, spectrum.lines(), DirectSum.of(result, scaled), findings).check();
  }

  /** A total that the user stated is that of the whole continuum, with its tail. */
  static void checkTotal(Result result, double total, Findings findings) {
    Quadrature quadrature = new Quadrature(result);
    Interval span = result.problem().span();
    Weight one = Weight.one().over(Double.NEGATIVE_INFINITY, span.to() + FAR * span.length());
    Quadrature.Amount all = quadrature.of(quadrature.enclosed(one), Progress.none());
    findings.hold(
        Audit.Finding.within(
            "stated total", all.value(), total, DirectSum.WITHOUT_ERRORS * all.size()),
        "total-mismatch",
        () ->
            "the result holds a strength of "
                + Words.brief(all.value())
                + ", but the stated total is "
                + Words.brief(total)
                + "; check that number, and the norm of the data");
  }

  private void check() {
    double threshold = result.problem().threshold();
    compare("total", Weight.one(), false);
    // From the threshold, so that the origin of the energies does not matter.
    compare(
        "first moment", Weight.of("w", Expression.ENERGY.then(Binary.SUBTRACT, threshold)), false);
    Grain grain = direct.grain();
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
        compare("running sum at " + Words.brief(energy), step(energy, grain.reach(i)), true);
      }
    }
  }

  /** Falls from 1 to 0 over about a gap to either side, so that single lines hardly show in it. */
  private static Weight step(double energy, double gap) {
    Expression distance = Expression.ENERGY.then(Binary.SUBTRACT, energy).then(Binary.DIVIDE, gap);
    Expression fermi = distance.then(Binary.MULTIPLY, 2).then(Unary.EXP).then(Binary.ADD, 1);
    return Weight.of("running sum", Expression.constant(1).then(Binary.DIVIDE, fermi));
  }

  /**
   * Compares one integral over all that is trusted. The lines give the total and the first moment
   * exactly, and a running sum to some percent of the total.
   */
  private void compare(String name, Weight open, boolean running) {
    EnclosedWeight weight =
        quadrature.enclosed(open.over(Double.NEGATIVE_INFINITY, result.trusted().to()));
    Quadrature.Amount amount = quadrature.of(weight, Progress.none());
    double factor = DirectSum.factor(result.problem());
    double expected = 0;
    double scale = 0;
    for (Line line : lines) {
      double term = factor * line.strength() * weight.at(line.energy());
      expected += term;
      scale += Math.abs(running ? factor * line.strength() : term);
    }
    double coarse = DirectSum.WITHOUT_ERRORS * scale;
    double allowed =
        running ? coarse + DirectSum.ofErrors(amount) : direct.allowance(weight, amount, scale);
    boolean slight = Math.abs(amount.value() - expected) <= coarse;
    String contradiction =
        "the result's "
            + name
            + (name.equals("first moment") ? " about the threshold" : "")
            + " is "
            + Words.measured(amount.value(), amount.error())
            + ", but the lines of the input give "
            + Words.measured(expected, OptionalDouble.empty());
    Audit.Finding finding = Audit.Finding.within(name, amount.value(), expected, allowed);
    if (warned) {
      findings.note(finding);
      return;
    }
    warned =
        !findings.hold(
            finding,
            slight ? "band-too-tight" : "spectrum-mismatch",
            () ->
                contradiction
                    + (slight
                        ? ". The band and the errors are too small for that; do not quote them"
                        : ", so strength is lost or misplaced. Check the threshold and the poles")
                    + ", or try another method");
  }
}
