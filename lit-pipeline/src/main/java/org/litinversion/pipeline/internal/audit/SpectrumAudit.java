package org.litinversion.pipeline.internal.audit;

import org.litinversion.api.Audit;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.pipeline.internal.integrals.DirectSum;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.pipeline.internal.integrals.Grain;
import org.litinversion.api.InvalidInputException;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.api.Line;
import java.util.List;
import org.litinversion.api.Progress;
import org.litinversion.pipeline.internal.integrals.Quadrature;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;


/** Holds a result's total, first moment and running sum against those of its lines. */
final class SpectrumAudit {
  /** The running sum is taken where the lines have these shares of their strength below them. */
  private static final double[] SHARES = {0.1, 0.3, 0.5, 0.7, 0.9};

  /** Its step rises over this many gaps to either side, so that single lines do not show in it. */
  private static final double GAPS = 2;

  private final Result result;
  private final List<Line> lines;
  private final DirectSum direct;
  private final Quadrature quadrature;
  private final Findings findings;

  private SpectrumAudit(Result result, List<Line> lines, DirectSum direct, Findings findings) {
    this.result = result;
    this.lines = lines;
    this.direct = direct;
    this.findings = findings;
    quadrature = new Quadrature(result);
  }

  static void check(Result result, Spectrum spectrum, Findings findings) {
    Spectrum scaled = Levels.scaledToTotal(result.problem()).orElse(spectrum);
    new SpectrumAudit(result, spectrum.lines(), DirectSum.of(result, scaled), findings).check();
  }

  /** A total that the user stated is that of the whole continuum, with its tail. */
  static void checkTotal(Result result, double total, Findings findings) {
    Quadrature quadrature = new Quadrature(result);
    Quadrature.Amount all;
    try {
      all = quadrature.of(quadrature.enclosed(Weight.one()), Progress.none());
    } catch (InvalidInputException endless) {
      return;
    }
    findings.hold(
        Audit.Finding.within(
            "stated total", all.value(), total, DirectSum.WITHOUT_ERRORS * all.size()),
        "total-mismatch",
        () ->
            "the result holds a strength of "
                + Words.brief(all.value())
                + ", but --total states "
                + Words.brief(total)
                + "; check that number, and the norm of the data");
  }

  private void check() {
    double threshold = result.problem().threshold();
    compare("total", Weight.one(), 0);
    // From the threshold, so that the origin of the energies does not matter.
    compare(
        "first moment", Weight.of("w", Expression.ENERGY.then(Binary.SUBTRACT, threshold)), threshold);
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
        compare("running sum at " + Words.brief(energy), step(energy, GAPS * grain.reach(i)), 0);
      }
    }
  }

  /** Falls from 1 to 0 as a cubic, over a distance to either side of an energy. */
  private static Weight step(double energy, double distance) {
    return Weight.of(
            "running sum",
            omega -> {
              double t = Math.max(-1, Math.min(1, (omega - energy) / distance));
              return (2 - 3 * t + t * t * t) / 4;
            })
        .withBreakPoints(energy - distance, energy + distance);
  }

  /**
   * Compares one integral over all that is trusted.
   *
   * @param origin from which the weight counts the energy, for the message
   */
  private void compare(String name, Weight open, double origin) {
    EnclosedWeight weight = quadrature.enclosed(open.over(Double.NEGATIVE_INFINITY, result.trusted().to()));
    Quadrature.Amount amount = quadrature.of(weight, Progress.none());
    double factor = DirectSum.factor(result.problem());
    double expected = 0;
    double size = 0;
    double strength = 0;
    for (Line line : lines) {
      double term = factor * line.strength() * weight.at(line.energy());
      expected += term;
      size += Math.abs(term);
      strength += factor * Math.abs(line.strength());
    }
    double scale = name.equals("first moment") ? size : strength;
    Audit.Finding finding =
        Audit.Finding.within(name, amount.value(), expected, direct.allowance(weight, amount, scale));
    String contradiction =
        "the result's "
            + name
            + (origin == 0 ? "" : " about the threshold")
            + " is "
            + Words.measured(amount.value(), amount.error())
            + ", but the lines of the input give "
            + Words.measured(expected, amount.error()).replaceFirst(" \\+-.*", "");
    if (Math.abs(amount.value() - expected) <= DirectSum.WITHOUT_ERRORS * scale) {
      findings.hold(
          finding,
          "band-too-tight",
          () ->
              contradiction
                  + ". The band and the errors are too small for that; do not quote them, or try"
                  + " another --method");
    } else {
      findings.hold(
          finding,
          "spectrum-mismatch",
          () ->
              contradiction
                  + ", so strength is lost or misplaced. Check --threshold and --pole, or try another"
                  + " --method");
    }
  }
}
