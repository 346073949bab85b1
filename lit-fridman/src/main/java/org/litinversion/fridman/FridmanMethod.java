package org.litinversion.fridman;

import jakarta.inject.Inject;
import java.util.List;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.IterativeSolver;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.LinearIteration;
import org.litinversion.kernel.OscillationCriterion;

/**
 * Fridman's iteration, section III C of the paper, in the discrete form of its eq. (19) to (21):
 * R_{l+1}(x_i) = R_l(x_i) + λ [w_i L(x_i) − Σ_j K_ij R_l(x_j)], with K_ij = w_i w_j / ((x_i − x_j)²
 * + σ_I²) and R_0 = σ_I L / π, a start that suits the Lorentzian only. It stops by the errors of
 * eq. (24) and (25).
 */
public final class FridmanMethod implements InversionMethod {
  /** The eigendecomposition of a larger mesh would take minutes. */
  private static final int MOST_POINTS = 1500;

  private static final Option<String> GRID =
      Option.choice(
              "grid",
              List.of("trapezoid", "gauss", "split"),
              "the mesh; split is a trapezoid rule inside and Gauss-Legendre outside")
          .withDefault("trapezoid");
  private static final Option<Integer> POINTS =
      Option.integer("points", 3, MOST_POINTS, "mesh points; on a split grid, the outer ones");
  private static final Option<Integer> INNER_POINTS =
      Option.integer("inner-points", 2, MOST_POINTS / 3, "inner points of a split grid");
  private static final Option<Double> SPLIT_AT =
      Option.real("split-at", "the energy where a split grid changes its rule");
  private static final Option<Double> OMEGA_MAX =
      Option.real("omega-max", "the upper end of the mesh; else the last sigma_R");
  private static final Option<Double> LAMBDA =
      Option.positive("lambda", "the step, below 2/mu_1; else 1/mu_1");

  /** The paper's inner grid is three σ_I long. */
  private static final double INNER_WIDTHS = 3;

  private final IterativeSolver solver;
  private final FactorisationCache cache;

  /** The method with the standard services. */
  public FridmanMethod() {
    this(
        new IterativeSolver(OscillationCriterion.standard(), LeastSquares.pivotedQr()),
        new FactorisationCache());
  }

  @Inject
  FridmanMethod(IterativeSolver solver, FactorisationCache cache) {
    this.solver = solver;
    this.cache = cache;
  }

  @Override
  public String name() {
    return "fridman";
  }

  @Override
  public String summary() {
    return "Fridman's iteration, regularised by its mesh and its number of steps";
  }

  @Override
  public List<Option<?>> options() {
    return IterativeSolver.optionsWith(GRID, POINTS, INNER_POINTS, SPLIT_AT, OMEGA_MAX, LAMBDA);
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    double sigmaI = problem.transform().sigmaI();
    Interval interval = options.find(OMEGA_MAX).map(problem::spanTo).orElse(problem.span());
    Grid mesh = mesh(interval, problem.transform(), options);
    LinearIteration unit =
        LinearIteration.of(mesh, sigmaI, mesh.weights(), new double[mesh.size()], cache);
    double mu = unit.largestEigenvalue();
    double lambda = options.find(LAMBDA).orElse(1 / mu);
    if (lambda * mu >= 2) {
      throw new InvalidInputException(
          "the iteration diverges for lambda = "
              + lambda
              + "; it must be below 2/mu_1 = "
              + 2 / mu);
    }
    return solver
        .solve(
            problem, unit.times(lambda), interval.to(), sigmaI / Math.PI, x -> 0, options, progress)
        .withSetting(GRID.name(), options.get(GRID), options.has(GRID) ? "given" : "the default")
        .withSetting(
            "mesh-points", mesh.size(), options.has(POINTS) ? "given" : "as fine as the data allow")
        .withSetting(
            OMEGA_MAX.name(), interval.to(), options.has(OMEGA_MAX) ? "given" : "the last sigma_R")
        .withSetting(LAMBDA.name(), lambda, options.has(LAMBDA) ? "given" : "1/mu_1");
  }

  private static Grid mesh(Interval interval, Transform data, Options options) {
    int points = options.find(POINTS).orElseGet(() -> IterativeSolver.meshPoints(data, interval));
    if (!options.get(GRID).equals("split")) {
      options.refuse("unless grid is split", INNER_POINTS, SPLIT_AT);
      return options.get(GRID).equals("gauss")
          ? Grid.gaussLegendre(interval.from(), interval.to(), points)
          : Grid.trapezoid(interval.from(), interval.to(), points);
    }
    double split =
        options
            .find(SPLIT_AT)
            .orElse(
                interval.from() + Math.min(INNER_WIDTHS * data.sigmaI(), interval.length() / 2));
    if (split <= interval.from() || split >= interval.to()) {
      throw new InvalidInputException("split-at must lie between the threshold and omega-max");
    }
    // Unless given, the inner points are as dense as the outer ones.
    double alike = points * (split - interval.from()) / (interval.to() - split);
    int inner = options.find(INNER_POINTS).orElse(2 + (int) Math.min(points, alike + 1e-6));
    return Grid.trapezoid(interval.from(), split, inner)
        .followedBy(Grid.gaussLegendre(split, interval.to(), points));
  }
}
