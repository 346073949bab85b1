package org.litinversion.maxent;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.Feature;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.options.ScanOptions;
import org.litinversion.kernel.mesh.Expansion;
import org.litinversion.kernel.scan.Choice;
import org.litinversion.kernel.scan.FitScan;
import org.litinversion.kernel.scan.Rule;

/**
 * Maximum entropy: the response that minimises χ²/(2χ₀²) − α S/M, with S = ∫ dω (R − m − R ln(R/m))
 * for a default model m. χ₀² is the χ² of R = 0 and M the rough total strength of the data, so α
 * has no unit. A signed problem takes the positive-negative entropy.
 */
public final class MaxentMethod implements InversionMethod {
  /** Enough to represent a smooth response to better than 1e-3. */
  private static final int LEAST_INTERVALS = 150;

  /** The share of the time that goes into the columns and their decomposition. */
  private static final double SETUP = 0.3;

  private static final String FLAT = "flat";
  private static final String AUTOMATIC = "automatic";

  private static final Option<Double> ALPHA =
      Option.real("alpha", AlphaScan.SMALLEST, 1e6, "the weight of the entropy, without a unit");
  private static final Option<String> MODEL =
      Option.choice(
              "model",
              List.of(AUTOMATIC, FLAT),
              "the default model: the smoothed transform, or a constant")
          .withDefault(AUTOMATIC);
  private static final Option<Response> MODEL_CURVE =
      Option.curve("model-curve", "a default model of your own, in the units of the response");
  private static final ScanOptions<Fit> SCAN =
      new ScanOptions<>(
          ALPHA,
          List.of(
              Map.entry("chi2-kink", Rule.chi2Kink()),
              Map.entry("historic", Rule.discrepancy()),
              Map.entry("bryan", Rule.bryan(Fit::penalty, Fit::logVolume))),
          LEAST_INTERVALS);

  private final FactorisationCache cache;

  /** A method with a cache of its own. */
  public MaxentMethod() {
    this(new FactorisationCache());
  }

  /** A method that shares its decompositions between inputs with the same grid and errors. */
  @Inject
  public MaxentMethod(FactorisationCache cache) {
    this.cache = cache;
  }

  @Override
  public String name() {
    return "maxent";
  }

  @Override
  public String summary() {
    return "maximum entropy relative to a default model";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SCAN.rule(), ALPHA, MODEL, MODEL_CURVE, ScanOptions.INTERVALS);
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
    Optional<Double> byHand = SCAN.byHand(options);
    Optional<Response> curve = options.find(MODEL_CURVE);
    if (curve.isPresent()) {
      options.refuse("when model-curve is set", MODEL);
    }

    progress.report(0);
    WeightedData data = WeightedData.of(problem);
    Expansion cells = Expansion.of(problem, 1, SCAN.intervals(problem, options)).withUnitAreas();
    DefaultModel models = DefaultModel.of(problem, cells);
    double[] automatic = models.automatic();
    double[] model =
        curve
            .map(models::given)
            .orElseGet(() -> options.get(MODEL).equals(FLAT) ? models.flat() : automatic);
    double strength = Arrays.stream(automatic).sum();
    SingularSpace space =
        SingularSpace.of(
            decompose(cells.columns(data, progress.part(0, SETUP))),
            data.misfit(strength),
            Vectors.scaled(data.misfit(1), data.target()),
            Vectors.scaled(1 / strength, model),
            problem.signed() ? Entropy.POSITIVE_NEGATIVE : Entropy.POSITIVE);
    Progress walk = progress.part(SETUP, 1);
    List<Fit> fits =
        byHand
            .map(alpha -> AlphaScan.downTo(alpha, space, walk))
            .orElseGet(() -> AlphaScan.whole(space, walk));
    FitScan<Fit> scan =
        SCAN.scan(
            fits,
            fit -> cells.response(fit.strengths()),
            FitScan.SmoothError.WHERE_STEADIEST,
            problem,
            data,
            options);
    Choice<Fit> choice = SCAN.choose(scan, options);
    double[] strengths =
        Vectors.scaled(
            strength,
            Vectors.combine(
                choice.weights(), fits.stream().map(Fit::strengths).toArray(double[][]::new)));
    progress.report(1);

    Option<?> modelOption = curve.isPresent() ? MODEL_CURVE : MODEL;
    Solution solution =
        SCAN.describe(cells.solution(data, strengths), problem, options, choice)
            .withScan(choice.record(ALPHA.name()))
            .withSetting(
                modelOption.name(),
                describe(options.get(modelOption)),
                ScanOptions.reason(options, modelOption, "the default"));
    // More than a decade of α beyond the first fit that is good enough.
    return byHand.isEmpty()
            && choice.index() > scan.firstWithinBudget() + AlphaScan.STEPS_PER_DECADE
        ? solution.withWarning(
            "overfitted",
            "alpha is far smaller than the error of the data calls for, so small peaks may be"
                + " noise; compare with rule=historic, or give a closer default model")
        : solution;
  }

  /** A lambda's own text holds an address, which would differ from run to run. */
  private static String describe(Object model) {
    return model instanceof String || model instanceof Curve ? model.toString() : "a function";
  }

  private SingularSystem decompose(double[][] columns) {
    return cache.get(SingularSystem.class, List.of(columns), () -> SingularSystem.of(columns));
  }
}
