package org.litinversion.maxent;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Curve;
import org.litinversion.api.Feature;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.Vectors;
import org.litinversion.kernel.WeightedData;

/**
 * Maximum entropy: the response that minimises χ²/(2χ₀²) − α S/M, with S = ∫ dω (R − m − R ln(R/m))
 * for a default model m. χ₀² is the χ² of R = 0 and M the rough total strength of the data, so α
 * has no unit. A signed problem takes the positive-negative entropy.
 */
public final class MaxentMethod implements InversionMethod {
  /** Enough to represent a smooth response to better than 1e-3. */
  private static final int LEAST_INTERVALS = 150;

  /** Keeps the longest range of data within a 512 MB heap. */
  private static final int MOST_INTERVALS = 300;

  /** The last and widest interval over the data is then 2/3 of σ_I. */
  private static final double INTERVALS_PER_WIDTH = 3;

  /** Points for each interval at which responses are compared. */
  private static final int SAMPLES_PER_INTERVAL = 4;

  /** The share of the time that goes into the columns and their decomposition. */
  private static final double SETUP = 0.3;

  private static final String FLAT = "flat";
  private static final String AUTOMATIC = "automatic";
  private static final List<Rule> RULES = Rule.all();
  private static final Option<String> RULE =
      Option.choice("rule", RULES.stream().map(Rule::name).toList(), "how alpha is chosen")
          .withDefault(RULES.get(0).name());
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
  private static final Option<Integer> INTERVALS =
      Option.integer(
          "intervals",
          4,
          MOST_INTERVALS,
          "the number of mesh intervals from the threshold to the end of the data");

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
    return List.of(RULE, ALPHA, MODEL, MODEL_CURVE, INTERVALS);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SEVERAL_WIDTHS, Feature.TOTAL, Feature.COVARIANCE, Feature.THRESHOLD_EXPONENT);
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    Optional<Double> byHand = options.find(ALPHA);
    if (byHand.isPresent()) {
      options.refuse("when alpha is set", RULE);
    }
    Optional<Response> curve = options.find(MODEL_CURVE);
    if (curve.isPresent()) {
      options.refuse("when model-curve is set", MODEL);
    }
    Rule rule = rule(options.get(RULE));
    int intervals = options.find(INTERVALS).orElseGet(() -> intervals(problem));

    progress.report(0);
    WeightedData data = WeightedData.of(problem);
    Mesh mesh = new Mesh(problem, intervals);
    DefaultModel models = new DefaultModel(problem, mesh);
    double[] automatic = models.automatic();
    double[] model =
        curve
            .map(models::given)
            .orElseGet(() -> options.get(MODEL).equals(FLAT) ? models.flat() : automatic);
    double strength = Arrays.stream(automatic).sum();
    SingularSpace space =
        new SingularSpace(
            decompose(mesh.columns(data, progress.part(0, SETUP)), data.poleColumns()),
            data.misfit(strength),
            Vectors.scaled(data.misfit(1), data.target()),
            Vectors.scaled(1 / strength, model),
            problem.signed() ? Entropy.POSITIVE_NEGATIVE : Entropy.POSITIVE);
    Progress walk = progress.part(SETUP, 1);
    List<Fit> fits =
        byHand
            .map(alpha -> AlphaScan.downTo(alpha, space, walk))
            .orElseGet(() -> AlphaScan.whole(space, walk));
    Interval trusted = problem.covered();
    double[] omega = trusted.points(SAMPLES_PER_INTERVAL * intervals);
    AlphaScan scan =
        new AlphaScan(
            fits,
            data.size(),
            data.misfit(data.expectedResidual()),
            fit -> mesh.response(fit.strengths()).at(omega));
    double[] weights = byHand.isPresent() ? scan.only(fits.size() - 1) : rule.weigh(scan);
    int chosen =
        IntStream.range(0, fits.size())
            .boxed()
            .max(Comparator.comparingDouble(k -> weights[k]))
            .orElseThrow();
    double[] strengths =
        Vectors.scaled(
            strength,
            Vectors.combine(weights, fits.stream().map(Fit::strengths).toArray(double[][]::new)));
    progress.report(1);

    double alpha = fits.get(chosen).alpha();
    // No single α repeats an average over several.
    Options repeat =
        weights[chosen] == 1
            ? Options.of(ALPHA.name(), alpha)
            : Options.of(RULE.name(), rule.name());
    Option<?> modelOption = curve.isPresent() ? MODEL_CURVE : MODEL;
    Solution solution =
        Solution.of(mesh.response(strengths), trusted)
            .endingAt(mesh.end())
            .withLines(data.lines(strengths))
            .withInputError(data.errorModel().summary())
            .withScan(candidates(fits, weights, chosen))
            .withRepeatOptions(
                repeat
                    .with(modelOption.name(), options.get(modelOption))
                    .with(INTERVALS.name(), intervals));
    if (widths(problem) > intervals) {
      solution =
          solution.withWarning(
              "coarse-mesh",
              "the upper mesh intervals are wider than 2 sigma_I, so detail in the data may be"
                  + " lost; use more intervals, or invert a shorter range");
    }
    if (byHand.isEmpty() && scan.overfits(chosen)) {
      solution =
          solution.withWarning(
              "overfitted",
              "alpha is far smaller than the error of the data calls for, so small peaks may be"
                  + " noise; compare with rule=historic, or give a closer default model");
    }
    if (byHand.isEmpty()) {
      solution =
          solution.withSetting(RULE.name(), rule.name(), reason(options, RULE, "the default"));
    }
    return solution
        .withSetting(ALPHA.name(), alpha, reason(options, ALPHA, rule.reason()))
        .withSetting(
            modelOption.name(),
            describe(options.get(modelOption)),
            reason(options, modelOption, "the default"))
        .withSetting(
            INTERVALS.name(),
            intervals,
            reason(options, INTERVALS, "from the range of the data over sigma_I"));
  }

  private static Rule rule(String name) {
    return RULES.stream().filter(rule -> rule.name().equals(name)).findFirst().orElseThrow();
  }

  private static String reason(Options options, Option<?> option, String otherwise) {
    return options.has(option) ? "set by hand" : otherwise;
  }

  /** A lambda's own text holds an address, which would differ from run to run. */
  private static String describe(Object model) {
    return model instanceof String || model instanceof Curve ? model.toString() : "a function";
  }

  private static double widths(Problem problem) {
    return problem.span().length() / problem.transform().sigmaI();
  }

  private static int intervals(Problem problem) {
    int wanted = (int) (INTERVALS_PER_WIDTH * widths(problem) + Mesh.MARGIN);
    return Math.min(MOST_INTERVALS, Math.max(LEAST_INTERVALS, wanted));
  }

  private SingularSystem decompose(double[][] cells, double[][] poles) {
    List<double[]> columns = Stream.of(cells, poles).flatMap(Arrays::stream).toList();
    return cache.get(
        SingularSystem.class, columns, () -> SingularSystem.of(columns.toArray(double[][]::new)));
  }

  private static Scan candidates(List<Fit> fits, double[] weights, int chosen) {
    return new Scan(
        ALPHA.name(),
        IntStream.range(0, fits.size())
            .mapToObj(
                k ->
                    new Scan.Candidate(
                        fits.get(k).alpha(),
                        fits.get(k).misfit(),
                        k == chosen,
                        weights[chosen] == 1
                            ? ""
                            : String.format(Locale.ROOT, "weight %.3f", weights[k])))
            .toList());
  }
}
