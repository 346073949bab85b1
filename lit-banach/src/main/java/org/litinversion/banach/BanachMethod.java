package org.litinversion.banach;

import jakarta.inject.Inject;
import java.util.List;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.IterativeSolver;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.LinearIteration;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.OscillationCriterion;

/**
 * The fixed-point iteration of section III D of the paper, in the form of its eq. (35) and (36): T
 * R(ω) = σ_I/α(ω) · [L(ω) − ∫_a^b dω′ (R(ω′) − R(ω)) / ((ω′ − ω)² + σ_I²)], with α(ω) = arctan((ω −
 * a)/σ_I) + arctan((b − ω)/σ_I). The whole-line form, eq. (30), has α = π and ignores the
 * threshold; beyond the data it takes R as zero. Both maps are made for the Lorentzian.
 */
public final class BanachMethod implements InversionMethod {
  /** The eigendecomposition of a larger mesh would take minutes. */
  private static final int MOST_POINTS = 1500;

  private static final Option<String> FORM =
      Option.choice(
              "form",
              List.of("interval", "whole-line"),
              "the map: from the threshold on, or over all of the data")
          .withDefault("interval");
  private static final Option<Integer> POINTS =
      Option.integer("points", 3, MOST_POINTS, "Gauss-Legendre mesh points");
  private static final Option<Double> OMEGA_MAX =
      Option.real("omega-max", "the upper end of the mesh; else the last sigma_R");
  private static final Option<Response> START =
      Option.curve("start", "the function to start from; else zero");

  private final IterativeSolver solver;
  private final FactorisationCache cache;

  /** The method with the standard services. */
  public BanachMethod() {
    this(
        new IterativeSolver(OscillationCriterion.standard(), LeastSquares.pivotedQr()),
        new FactorisationCache());
  }

  @Inject
  BanachMethod(IterativeSolver solver, FactorisationCache cache) {
    this.solver = solver;
    this.cache = cache;
  }

  @Override
  public String name() {
    return "banach";
  }

  @Override
  public String summary() {
    return "Banach's fixed-point iteration, regularised by its mesh and its number of steps";
  }

  @Override
  public List<Option<?>> options() {
    return IterativeSolver.optionsWith(FORM, POINTS, OMEGA_MAX, START);
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    double sigmaI = problem.transform().sigmaI();
    boolean wholeLine = options.get(FORM).equals("whole-line");
    double b = options.find(OMEGA_MAX).map(problem::spanTo).orElse(problem.span()).to();
    double a =
        wholeLine
            ? Math.min(problem.threshold(), problem.transform().sigmaR(0))
            : problem.threshold();
    int points =
        options
            .find(POINTS)
            .orElse(
                Math.min(
                    MOST_POINTS,
                    IterativeSolver.meshPoints(problem.transform(), new Interval(a, b))));
    Grid mesh = Grid.gaussLegendre(a, b, points);

    double[] gains = new double[points];
    double[] diagonal = new double[points];
    for (int i = 0; i < points; i++) {
      double omega = mesh.node(i);
      double alpha = Lorentzian.angle(a, b, omega, sigmaI);
      gains[i] = sigmaI / (wholeLine ? Math.PI : alpha);
      // Subtracting R(ω) under the integral leaves the mesh's error in ∫K = α/σ_I.
      diagonal[i] = alpha / sigmaI - mesh.integrate(x -> Lorentz.kernel(x, omega, sigmaI));
    }
    LinearIteration iteration = LinearIteration.of(mesh, sigmaI, gains, diagonal, cache);
    return solver
        .solve(problem, iteration, b, 0, options.find(START).orElse(x -> 0), options, progress)
        .withSetting(FORM.name(), options.get(FORM), options.has(FORM) ? "given" : "the default")
        .withSetting(
            POINTS.name(), points, options.has(POINTS) ? "given" : "as fine as the data allow")
        .withSetting(OMEGA_MAX.name(), b, options.has(OMEGA_MAX) ? "given" : "the last sigma_R");
  }
}
