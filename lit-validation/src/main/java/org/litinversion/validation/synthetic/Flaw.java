package org.litinversion.validation.synthetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** Kinds of error in a transform. */
public enum Flaw {
  /** Double precision. */
  EXACT,
  /** Printed with six digits. */
  SIX_DIGITS,
  /** Independent noise of 0.1%, with an error column. */
  NOISE_STATED,
  /** Independent noise of 1%, without one. */
  NOISE_UNSTATED,
  /** Noise of 0.3% that is correlated over 0.5 to 1.5 σ_I; the error column gives only its size. */
  CORRELATED_STATED,
  /** The same without an error column. */
  CORRELATED_UNSTATED,
  /** Lines evenly spaced in momentum, 1 to 2 σ_I apart at the top of the range. */
  FINITE_BASIS,
  /** The same with each gap changed at random, by up to 40%. */
  UNEVEN_BASIS;

  /** Lines out to this many times the range leave no trace of their end in the data. */
  private static final double LAST_LINE = 100;

  /** Enough nodes for the strength between two lines, kinks and all, to 1e-3. */
  private static final int NODES = 24;

  Transform transform(Model model, double[] sigmaR, Random random) {
    return switch (this) {
      case EXACT -> exact(model, sigmaR);
      case SIX_DIGITS -> rounded(exact(model, sigmaR), 6);
      case NOISE_STATED -> noisy(exact(model, sigmaR), 1e-3, 0, true, random);
      case NOISE_UNSTATED -> noisy(exact(model, sigmaR), 1e-2, 0, false, random);
      case CORRELATED_STATED, CORRELATED_UNSTATED ->
          noisy(
              exact(model, sigmaR),
              3e-3,
              random.nextDouble(0.5, 1.5),
              this == CORRELATED_STATED,
              random);
      case FINITE_BASIS -> rounded(comb(model, sigmaR, 0, random), 10);
      case UNEVEN_BASIS -> rounded(comb(model, sigmaR, 0.2, random), 10);
    };
  }

  private static Transform exact(Model model, double[] sigmaR) {
    double[] values =
        Lorentz.ofResponse(model.continuum(), 0, Double.POSITIVE_INFINITY, sigmaR, model.sigmaI())
            .values();
    Transform lines = Lorentz.ofLines(model.lines(), sigmaR, model.sigmaI());
    Vectors.addScaled(values, 1, lines.values());
    return lines.withValues(values);
  }

  private static Transform rounded(Transform data, int digits) {
    return data.withValues(
        Arrays.stream(data.values())
            .map(value -> new BigDecimal(value, new MathContext(digits)).doubleValue())
            .toArray());
  }

  private static Transform noisy(
      Transform data, double size, double length, boolean stated, Random random) {
    double[] values = data.values();
    double noise = random.nextGaussian();
    for (int i = 0; i < values.length; i++) {
      if (i > 0) {
        double kept = Math.exp((data.sigmaR(i - 1) - data.sigmaR(i)) / (length * data.sigmaI()));
        noise = kept * noise + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      }
      values[i] *= 1 + size * noise;
    }
    Transform noisy = data.withValues(values);
    return stated ? noisy.withErrors(Vectors.scaled(size, data.values())) : noisy;
  }

  /** Each line holds the strength of its cell, and lies in the cell's middle in momentum. */
  private static Transform comb(Model model, double[] sigmaR, double jitter, Random random) {
    double step = random.nextDouble(1, 2) * model.sigmaI() / (2 * Math.sqrt(model.top()));
    Grid rule = Grid.gaussLegendre(0, 1, NODES);
    List<Line> lines = new ArrayList<>(model.lines());
    double edge = 0;
    for (int k = 1; edge * edge < LAST_LINE * model.top(); k++) {
      double from = edge;
      edge = step * (k + jitter * random.nextDouble(-1, 1));
      double length = edge - from;
      double strength =
          rule.integrate(
              share -> {
                double root = from + share * length;
                return 2 * root * length * model.continuum().at(root * root);
              });
      lines.add(Line.of(Math.pow(from + length / 2, 2), strength));
    }
    return Lorentz.ofLines(lines, sigmaR, model.sigmaI());
  }
}
