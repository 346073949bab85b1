package org.litinversion.auto.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.litinversion.api.Line;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.linear.WeightedGram;
import org.litinversion.spectra.internal.continuation.Candidate;
import org.litinversion.spectra.internal.continuation.Measure;

/**
 * The smooth candidates for a spectrum: R = onset · exp(Σ c_j cos jθ) with θ = 2 arctan(k/scale),
 * times a free power in the tail. Of all responses that share those moments with the lines, it has
 * the greatest entropy. It is positive and has the stated onset, which helps where lines are few.
 */
public final class MomentFit implements Candidate {

  /** Beyond this many cosines, the moments are those of single lines in any practical basis. */
  private static final int MOST_TERMS = 20;

  /** Even steps in θ; twenty for each term. */
  private static final int POINTS = 400;

  /** Newton's method converges in a few steps from the fit before, if there is a solution. */
  private static final int MOST_STEPS = 30;

  private static final double CONVERGED = 1e-14;

  public static final int FAMILIES = Constants.MOMENT_SCALES.size();

  private final double scale;
  private final double exponent;
  private final double[] coefficients;

  private MomentFit(double scale, double exponent, double[] coefficients) {
    this.scale = scale;
    this.exponent = exponent;
    this.coefficients = coefficients;
  }

  /** The fits of one family to more and more moments, for as long as they exist. */
  public static List<Candidate> family(int index, Measure measure, OptionalDouble stated) {
    List<Line> lines = measure.lines().stream().filter(line -> line.energy() > 0).toList();
    double scale = Constants.MOMENT_SCALES.get(index) * measure.typicalK();
    MomentFit empty = new MomentFit(scale, stated.orElse(Constants.USUAL_EXPONENT), new double[0]);
    double[] moments = new double[MOST_TERMS + 2];
    lines.forEach(
        line ->
            Vectors.addScaled(
                moments, line.strength(), empty.terms(Math.sqrt(line.energy()), moments.length)));
    double[] prior = new double[POINTS];
    double[][] terms = new double[moments.length][POINTS];
    for (int q = 0; q < POINTS; q++) {
      double k = scale * Math.tan(Math.PI * (q + 0.5) / (2 * POINTS));
      prior[q] = empty.at(k) * k * (scale + k * k / scale) * Math.PI / POINTS;
      double[] here = empty.terms(k, moments.length);
      for (int j = 0; j < here.length; j++) {
        terms[j][q] = here[j];
      }
    }
    List<Candidate> fits = new ArrayList<>();
    double[] coefficients = new double[0];
    for (int size = 3; size <= moments.length; size++) {
      coefficients = Arrays.copyOf(coefficients, size);
      if (!match(coefficients, Arrays.copyOf(terms, size), prior, moments)) {
        break;
      }
      fits.add(new MomentFit(scale, empty.exponent, coefficients));
    }
    return fits;
  }

  /** ln(1 + u²) and the cosines, by their recurrence. */
  private double[] terms(double k, int count) {
    double square = k * k / (scale * scale);
    double cosine = (1 - square) / (1 + square);
    double[] terms = new double[count];
    for (int j = 0; j < count; j++) {
      terms[j] =
          j > 2
              ? 2 * cosine * terms[j - 1] - terms[j - 2]
              : j == 2 ? cosine : j == 1 ? 1 : Math.log1p(square);
    }
    return terms;
  }

  /** Minimises the convex ∫R − c · moments, and tells whether that ended. */
  private static boolean match(
      double[] coefficients, double[][] terms, double[] prior, double[] moments) {
    Function<double[], double[]> amounts =
        c -> {
          double[] values = Vectors.combine(c, terms);
          Arrays.setAll(values, q -> prior[q] * Math.exp(values[q]));
          return values;
        };
    int size = coefficients.length;
    double[] now = amounts.apply(coefficients);
    for (int count = 0; count < MOST_STEPS; count++) {
      double[] missing = Arrays.copyOf(moments, size);
      Vectors.addScaled(missing, -1, Vectors.project(terms, now));
      Optional<double[]> newton = WeightedGram.of(terms, now, 0).map(gram -> gram.solve(missing));
      if (newton.isEmpty()) {
        return false;
      }
      double[] step = newton.get();
      if (Vectors.dot(step, missing) < CONVERGED) {
        return true;
      }
      double before = Arrays.stream(now).sum();
      Vectors.addScaled(coefficients, 1, step);
      now = amounts.apply(coefficients);
      for (int cut = 0;
          cut < MOST_STEPS
              && !(Arrays.stream(now).sum() - Vectors.dot(step, moments) <= before + CONVERGED);
          cut++) {
        step = Vectors.scaled(0.5, step);
        Vectors.addScaled(coefficients, -1, step);
        now = amounts.apply(coefficients);
      }
    }
    return false;
  }

  @Override
  public int order() {
    return coefficients.length;
  }

  @Override
  public double at(double k) {
    double square = k * k / (scale * scale);
    // Before any fit, the tail falls as x⁻³.
    return Math.pow(square / (1 + square), exponent)
        / Math.pow(1 + square, 3)
        / (scale * scale)
        * Math.exp(Vectors.dot(coefficients, terms(k, coefficients.length)));
  }
}
