package org.litinversion.tikhonov;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Data;
import org.litinversion.api.Feature;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.options.ScanOptions;
import org.litinversion.kernel.mesh.Expansion;
import org.litinversion.kernel.scan.Choice;
import org.litinversion.kernel.scan.Descent;
import org.litinversion.kernel.scan.FitScan;
import org.litinversion.kernel.scan.Rule;

/**
 * Tikhonov regularisation: the cubic splines and pole strengths c ≥ 0 that minimise χ² + (λ s₁)² |D
 * c|². D takes second differences, and s₁ is the largest singular value of the weighted kernel
 * times D⁻¹, so λ has no unit. A signed problem has no bounds.
 */
public final class TikhonovMethod implements InversionMethod {
  /** Enough to represent a smooth response to about 1e-5. */
  private static final int LEAST_INTERVALS = 100;

  /** The factor (1 + x/x₀)⁻² on the splines has x₀ at this share of the span: a stiff tail. */
  private static final double DECAY_START = 0.25;

  /** Below λ = 1e-13, the rounding of the kernel begins to show in the response. */
  private static final double SMALLEST = 1e-13;

  /** The error of the response varies little within a quarter of a decade. */
  private static final int STEPS_PER_DECADE = 4;

  /** A λ this many times below one that already fits the data follows their error. */
  private static final double OVERFIT = 30;

  /** The share of the time that goes into the columns and their factorisation. */
  private static final double SETUP = 0.5;

  private static final Option<Double> LAMBDA =
      Option.real(
          "lambda", 1e-15, 1, "the weight of smoothness, relative to the largest singular value");
  private static final List<Map.Entry<String, Rule<Fit>>> RULES =
      List.of(
          Map.entry("quasi-optimality", Rule.quasiOptimality()),
          Map.entry("discrepancy", Rule.discrepancy()),
          Map.entry("gcv", Rule.crossValidation(Fit::freedom)),
          Map.entry("l-curve", Rule.lCurve(Fit::roughness)),
          Map.entry("evidence", Rule.evidence(Fit::penalty, Fit::logVolume)));

  private static final ScanOptions<Fit> SCAN = new ScanOptions<>(LAMBDA, RULES, LEAST_INTERVALS);

  /**
   * A correlator gives up its few details at values of λ far apart. The response stands still
   * between them, so its steadiness says nothing, and the evidence comes first.
   */
  private static final ScanOptions<Fit> IN_TIME = SCAN.withDefaultRule("evidence");

  private final FactorisationCache cache;

  /** A method with a cache of its own. */
  public TikhonovMethod() {
    this(new FactorisationCache());
  }

  /** A method that shares its factorisations between inputs with the same grid and errors. */
  @Inject
  public TikhonovMethod(FactorisationCache cache) {
    this.cache = cache;
  }

  @Override
  public String name() {
    return "tikhonov";
  }

  @Override
  public String summary() {
    return "non-negative splines with a penalty on curvature";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SCAN.rule(), LAMBDA, ScanOptions.INTERVALS);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  @Override
  public boolean takes(Kernel kernel) {
    return true;
  }

  @Override
  public boolean accepts(Data data) {
    return true;
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    ScanOptions<Fit> chooser = problem.data() instanceof ImaginaryTime ? IN_TIME : SCAN;
    Optional<Double> byHand = chooser.byHand(options);
    progress.report(0);
    WeightedData data = WeightedData.of(problem);
    double knee = DECAY_START * problem.span().length();
    Expansion splines =
        Expansion.of(problem, 3, chooser.intervals(problem, options))
            .times(omega -> Math.pow(1 + (omega - problem.threshold()) / knee, -2));
    Factorisation modes = factorise(splines.columns(data, progress.part(0, SETUP)), splines.size());
    double scale = data.misfit(1);
    List<Fit> fits =
        descend(
            PenalisedProblem.of(modes, Vectors.scaled(scale, data.target()), problem.signed()),
            byHand,
            progress.part(SETUP, 1));
    FitScan<Fit> scan =
        chooser.scan(
            fits,
            fit -> splines.response(fit.unknowns()),
            FitScan.SmoothError.IN_THE_MISFIT,
            problem,
            data,
            options);
    Choice<Fit> choice = chooser.choose(scan, options);
    progress.report(1);

    double[] unknowns = Arrays.stream(choice.fit().unknowns()).map(c -> c / scale).toArray();
    Solution solution =
        chooser
            .describe(splines.solution(data, unknowns), problem, options, choice)
            .withScan(
                choice.record(
                    LAMBDA.name(),
                    k -> Math.round(fits.get(k).freedom()) + " effective parameters"));
    double enough = fits.get(scan.firstWithinBudget()).parameter();
    return byHand.isPresent() && enough > OVERFIT * byHand.get()
        ? solution.withWarning(
            "overfitted",
            "lambda is far smaller than the error of the data calls for, so small peaks may be"
                + " noise")
        : solution;
  }

  private Factorisation factorise(double[][] columns, int splines) {
    List<double[]> key = new ArrayList<>(List.of(columns));
    key.add(new double[] {splines});
    return cache.get(
        Factorisation.class,
        key,
        () ->
            Factorisation.of(
                Arrays.copyOf(columns, splines),
                Arrays.copyOfRange(columns, splines, columns.length)));
  }

  /** Solves at each λ from the bounds of the one before, for as long as double precision lasts. */
  private static List<Fit> descend(
      PenalisedProblem problem, Optional<Double> byHand, Progress progress) {
    List<Fit> fits =
        Descent.walk(
            byHand
                .map(lambda -> Descent.downTo(lambda, 1, 1))
                .orElseGet(() -> Descent.downTo(SMALLEST, 1, STEPS_PER_DECADE)),
            (lambda, before) ->
                problem.solve(
                    lambda, before.isEmpty() ? List.of() : before.get(before.size() - 1).bounds()),
            progress);
    if (fits.isEmpty()) {
      throw new InversionException(
          "no non-negative response fits the data at all; if the response can be negative,"
              + " declare it signed");
    }
    double last = fits.get(fits.size() - 1).parameter();
    if (byHand.orElse(last) != last) {
      throw new InversionException(
          "lambda = "
              + byHand.get()
              + " is too small for these data in double precision; "
              + last
              + " can be solved");
    }
    return fits;
  }
}
