package org.litinversion.tikhonov;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Feature;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.Vectors;
import org.litinversion.kernel.WeightedData;

/**
 * Tikhonov regularisation: the cubic splines and pole strengths c ≥ 0 that minimise χ² + (λ s₁)² |D
 * c|². D takes second differences, and s₁ is the largest singular value of the weighted kernel
 * times D⁻¹, so λ has no unit. A signed problem has no bounds.
 */
public final class TikhonovMethod implements InversionMethod {
  /** Enough to represent a smooth response to about 1e-5. */
  private static final int LEAST_INTERVALS = 100;

  /** Keeps the longest range of data within a 512 MB heap. */
  private static final int MOST_INTERVALS = 300;

  /** The last and widest interval over the data is then 2/3 of σ_I. */
  private static final double INTERVALS_PER_WIDTH = 3;

  /** Below λ = 1e-13, the rounding of the kernel begins to show in the response. */
  private static final int DECADES = 13;

  /** The error of the response varies little within a quarter of a decade. */
  private static final int STEPS_PER_DECADE = 4;

  /** Points for each interval at which the rules compare responses. */
  private static final int SAMPLES_PER_INTERVAL = 4;

  /** A λ this many times below one that already fits the data follows their error. */
  private static final double OVERFIT = 30;

  /** The share of the time that goes into the columns and their factorisation. */
  private static final double SETUP = 0.5;

  private static final List<Rule> RULES = Rule.all();
  private static final Option<String> RULE =
      Option.choice("rule", RULES.stream().map(Rule::name).toList(), "how lambda is chosen")
          .withDefault(RULES.get(0).name());
  private static final Option<Double> LAMBDA =
      Option.real(
          "lambda", 1e-15, 1, "the weight of smoothness, relative to the largest singular value");
  private static final Option<Integer> INTERVALS =
      Option.integer(
          "intervals",
          4,
          MOST_INTERVALS,
          "the number of spline intervals from the threshold to the end of the data");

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
    return List.of(RULE, LAMBDA, INTERVALS);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SEVERAL_WIDTHS, Feature.TOTAL, Feature.COVARIANCE, Feature.THRESHOLD_EXPONENT);
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    Optional<Double> byHand = options.find(LAMBDA);
    if (byHand.isPresent()) {
      options.refuse("when lambda is set", RULE);
    }
    Rule rule = rule(options.get(RULE));
    int intervals = options.find(INTERVALS).orElseGet(() -> intervals(problem));

    progress.report(0);
    WeightedData data = WeightedData.of(problem);
    SplineBasis basis = new SplineBasis(problem, intervals);
    Factorisation modes =
        factorise(basis.columns(data, progress.part(0, SETUP)), data.poleColumns());
    double scale = data.misfit(1);
    List<Fit> fits =
        LambdaScan.walk(
            new PenalisedProblem(modes, Vectors.scaled(scale, data.target()), problem.signed()),
            byHand.map(TikhonovMethod::approach).orElseGet(TikhonovMethod::wholeScan),
            progress.part(SETUP, 1));

    Interval trusted = problem.covered();
    double[] omega = trusted.points(SAMPLES_PER_INTERVAL * intervals);
    LambdaScan scan =
        new LambdaScan(
            fits,
            data.size(),
            data.misfit(data.expectedResidual()),
            fit -> basis.response(fit.unknowns()).at(omega));
    OptionalInt choice = byHand.isPresent() ? OptionalInt.empty() : rule.choose(scan);
    Fit chosen =
        byHand
            .map(lambda -> reached(fits, lambda))
            .orElseGet(() -> scan.fit(choice.orElseGet(scan::firstWithinBudget)));
    String why =
        choice.isPresent()
            ? rule.reason()
            : "the rule admits no value; this is the largest whose misfit is within the error";
    double[] unknowns = Arrays.stream(chosen.unknowns()).map(c -> c / scale).toArray();
    progress.report(1);

    Solution solution =
        Solution.of(basis.response(unknowns), trusted)
            .endingAt(basis.end())
            .withLines(data.lines(unknowns))
            .withInputError(data.errorModel().summary())
            .withScan(candidates(fits, chosen))
            .withRepeatOptions(
                Options.of(LAMBDA.name(), chosen.lambda()).with(INTERVALS.name(), intervals));
    if (widths(problem) > intervals) {
      solution =
          solution.withWarning(
              "coarse-mesh",
              "the upper spline intervals are wider than 2 sigma_I, so detail in the data may be"
                  + " lost; use more intervals, or invert a shorter range");
    }
    if (byHand.isPresent()
        && scan.fit(scan.firstWithinBudget()).lambda() > OVERFIT * chosen.lambda()) {
      solution =
          solution.withWarning(
              "overfitted",
              "lambda is far smaller than the error of the data calls for, so small peaks may be"
                  + " noise");
    }
    if (byHand.isEmpty()) {
      solution =
          solution.withSetting(RULE.name(), rule.name(), reason(options, RULE, "the default"));
    }
    return solution
        .withSetting(LAMBDA.name(), chosen.lambda(), reason(options, LAMBDA, why))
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

  private static double widths(Problem problem) {
    return problem.span().length() / problem.transform().sigmaI();
  }

  private static int intervals(Problem problem) {
    int wanted = (int) (INTERVALS_PER_WIDTH * widths(problem) + SplineBasis.MARGIN);
    return Math.min(MOST_INTERVALS, Math.max(LEAST_INTERVALS, wanted));
  }

  private Factorisation factorise(double[][] splines, double[][] poles) {
    List<double[]> key =
        Stream.of(splines, poles, new double[][] {{poles.length}}).flatMap(Arrays::stream).toList();
    return cache.get(Factorisation.class, key, () -> new Factorisation(splines, poles));
  }

  private static double[] wholeScan() {
    return IntStream.rangeClosed(0, DECADES * STEPS_PER_DECADE)
        .mapToDouble(k -> Math.pow(10, -(double) k / STEPS_PER_DECADE))
        .toArray();
  }

  /** Whole decades down to λ, since the bounds are found most surely from those of a larger one. */
  private static double[] approach(double lambda) {
    return DoubleStream.concat(
            IntStream.iterate(0, k -> k + 1)
                .mapToDouble(k -> Math.pow(10, -k))
                .takeWhile(decade -> decade > lambda),
            DoubleStream.of(lambda))
        .toArray();
  }

  private static Fit reached(List<Fit> fits, double lambda) {
    Fit last = fits.get(fits.size() - 1);
    if (last.lambda() != lambda) {
      throw new InversionException(
          "lambda = "
              + lambda
              + " is too small for these data in double precision; "
              + last.lambda()
              + " can be solved");
    }
    return last;
  }

  private static Scan candidates(List<Fit> fits, Fit chosen) {
    return new Scan(
        LAMBDA.name(),
        fits.stream()
            .map(
                fit ->
                    new Scan.Candidate(
                        fit.lambda(),
                        fit.misfit(),
                        fit.lambda() == chosen.lambda(),
                        Math.round(fit.freedom()) + " effective parameters"))
            .toList());
  }
}
