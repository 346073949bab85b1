package org.litinversion.kernel.internal.iteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.kernel.internal.curves.Interpolants;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.errors.RowCompression;
import org.litinversion.kernel.internal.linear.Solver;
import org.litinversion.kernel.internal.linear.Vectors;

/** A problem's iterates on a mesh, each with its fitted lines and the paper's measures of error. */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared or handed out.
public final class Iterates {
  /** Across a wider gap between rows, or below the first, no interpolation recovers L. */
  private static final double MOST_GAP = 2;

  private static final double MOST_EXTRAPOLATION = 0.25;

  /** Poles whose transforms differ by less than this cannot be told apart. */
  private static final double CUTOFF = 1e-12;

  /**
   * One iterate.
   *
   * @param meanSquare 𝓔_l = Σ ε_l(x_i)² / n² of eq. (25), with the relative errors ε of eq. (24)
   *     at n + 1 nodes
   * @param largest the largest |ε_l|
   */
  public record Step(
      int number, double[] values, List<Line> lines, double meanSquare, double largest) {
    public double misfit() {
      return Math.sqrt(meanSquare / values.length) * (values.length - 1);
    }
  }

  /** The iteration of one right-hand side; those of the data and of the poles add up. */
  private record Source(double[] rows, IntFunction<double[]> iterates) {}

  private final double[] nodes;
  private final List<Double> poles;
  private final Solver solver;
  private final double[] sizes;
  private final double[][] kernel;
  private final List<Source> sources;
  private final double expected;

  private Iterates(
      double[] nodes,
      List<Double> poles,
      Solver solver,
      double[] sizes,
      double[][] kernel,
      List<Source> sources,
      double expected) {
    this.nodes = nodes;
    this.poles = poles;
    this.solver = solver;
    this.sizes = sizes;
    this.kernel = kernel;
    this.sources = sources;
    this.expected = expected;
  }

  /** The iterates of data whose rows have these errors, and this relative noise. */
  public static Iterates of(
      Problem problem, double[] errors, OptionalDouble noise, LinearMap map, Solver solver) {
    double[] nodes = map.nodes();
    List<Double> poles = problem.poles();
    double sigmaI = problem.transform().sigmaI();
    Transform data = RowCompression.of(problem.withoutKnownLines().withErrors(errors));
    requireCover(problem.transform(), nodes);

    // Rows below the mesh take no part in the iteration, but say most about a line there.
    double[] at =
        DoubleStream.concat(
                Arrays.stream(nodes),
                Arrays.stream(data.sigmaR()).filter(x -> x < nodes[0] - 1e-9 * sigmaI))
            .toArray();
    double[] sizes = held(data, Envelope.of(data)).at(at);
    double[][] kernel = new double[nodes.length][];
    Arrays.setAll(kernel, j -> Vectors.scaled(map.weights()[j], line(nodes[j], at, sigmaI)));

    List<double[]> sides = new ArrayList<>();
    sides.add(Smoothing.of(data, noise, solver).at(at));
    poles.forEach(pole -> sides.add(line(pole, at, sigmaI)));
    List<Source> sources = new ArrayList<>();
    for (double[] side : sides) {
      double[] onMesh = Arrays.copyOf(side, nodes.length);
      double[] first = Vectors.scaled(map.startFactor(), onMesh);
      if (sources.isEmpty()) {
        Vectors.addScaled(first, 1, map.start().at(nodes));
      }
      sources.add(new Source(side, map.iterates().apply(onMesh, first)));
    }
    double expected =
        meanSquare(relative(held(data, data.errors().orElseThrow()).at(at), sizes), nodes.length);
    return new Iterates(nodes, poles, solver, sizes, kernel, sources, expected);
  }

  private static void requireCover(Transform data, double[] nodes) {
    double sigmaI = data.sigmaI();
    if (data.sigmaR(0) > nodes[0] + MOST_EXTRAPOLATION * sigmaI) {
      throw new InvalidInputException(
          "an iteration needs L from the threshold on, but the data start at " + data.sigmaR(0));
    }
    for (int i = 1; i < data.size(); i++) {
      if (data.sigmaR(i) > nodes[0] && data.sigmaR(i) - data.sigmaR(i - 1) > MOST_GAP * sigmaI) {
        throw new InvalidInputException(
            "an iteration needs L on its whole mesh, but there is none between sigma_R = "
                + data.sigmaR(i - 1)
                + " and "
                + data.sigmaR(i));
      }
    }
  }

  private static Response held(Transform data, double[] values) {
    Curve curve = Curve.of(data.sigmaR(), values);
    Interval range = data.range();
    return x -> curve.at(Math.max(range.from(), Math.min(range.to(), x)));
  }

  private static double[] line(double energy, double[] sigmaR, double sigmaI) {
    return Arrays.stream(sigmaR).map(x -> Lorentzian.at(energy, x, sigmaI)).toArray();
  }

  /** The 𝓔 that the error of the input alone would give. */
  public double expected() {
    return expected;
  }

  /** The iterate, unless it has overflowed. */
  Optional<Step> at(int number) {
    double[][] values = new double[sources.size()][];
    double[][] errors = new double[sources.size()][];
    for (int k = 0; k < values.length; k++) {
      values[k] = sources.get(k).iterates.apply(number);
      double[] residual = Vectors.combine(values[k], kernel);
      Vectors.addScaled(residual, -1, sources.get(k).rows);
      errors[k] = relative(residual, sizes);
      if (!Double.isFinite(Vectors.largest(errors[k]))) {
        return Optional.empty();
      }
    }
    List<Line> lines = new ArrayList<>();
    if (!poles.isEmpty()) {
      double[] strengths =
          solver.solve(Arrays.copyOfRange(errors, 1, errors.length), errors[0], CUTOFF);
      for (int k = 0; k < strengths.length; k++) {
        Vectors.addScaled(values[0], -strengths[k], values[k + 1]);
        Vectors.addScaled(errors[0], -strengths[k], errors[k + 1]);
        lines.add(Line.of(poles.get(k), strengths[k]));
      }
    }
    double largest = Vectors.largest(Arrays.copyOf(errors[0], nodes.length));
    return Optional.of(
            new Step(number, values[0], lines, meanSquare(errors[0], nodes.length), largest))
        .filter(step -> Double.isFinite(step.meanSquare));
  }

  /** An iterate that is no further from the data than both the first step and R = 0 are. */
  public Step convergent(int number) {
    double worst = Math.max(1, at(1).map(Step::misfit).orElse(0.0));
    return at(number)
        .filter(step -> number == 0 || step.misfit() <= worst)
        .orElseThrow(
            () ->
                new InversionException(
                    "the iteration has diverged by step "
                        + number
                        + "; take fewer steps or more mesh points"));
  }

  public Response response(Step step) {
    return Interpolants.spline(nodes, step.values);
  }

  private static double[] relative(double[] rows, double[] sizes) {
    Arrays.setAll(rows, i -> rows[i] / sizes[i]);
    return rows;
  }

  private static double meanSquare(double[] errors, int nodes) {
    return Math.pow(Vectors.norm(Arrays.copyOf(errors, nodes)) / (nodes - 1), 2);
  }
}
