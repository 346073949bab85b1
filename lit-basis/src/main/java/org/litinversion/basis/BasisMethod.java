package org.litinversion.basis;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.litinversion.api.Feature;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The standard method, section III A of the paper: R = Σ_{n=1}^N c_n χ_n, eq. (6), fitted through
 * its transform, eq. (8) and (9). The basis is χ_n = x^α₁ exp(−α₂ x / n^β) with x = ω − threshold:
 * eq. (7) as arXiv:0708.2803 corrects it. For each N the best α₁ and α₂ are kept, and N is taken
 * from the region where the result is stable.
 */
public final class BasisMethod implements InversionMethod {
  /** More of these functions are linearly dependent in double precision. */
  private static final int MOST_FUNCTIONS = 40;

  private static final Option<Integer> FUNCTIONS =
      Option.integer("functions", 1, MOST_FUNCTIONS, "N; else taken from the stability region");
  private static final Option<Integer> MAX_FUNCTIONS =
      Option.integer("max-functions", 3, MOST_FUNCTIONS, "the largest N tried").withDefault(16);
  private static final Option<Double> ALPHA1 =
      Option.real("alpha1", 0, 20, "the power; else the threshold exponent, or scanned");
  private static final Option<Double> ALPHA2 =
      Option.positive("alpha2", "the decay constant, in 1/energy; else scanned");
  private static final Option<Double> BETA =
      Option.real("beta", 0.1, 3, "the power of n in the exponent").withDefault(1.0);
  private static final Option<Double> GAMOW_ENERGY =
      Option.positive("gamow-energy", "E_G; exp(-sqrt(E_G/x)) then replaces the power");
  private static final Option<BasisFamily> FAMILY =
      Option.parsed(
          "family",
          BasisFamily.class,
          "a BasisFamily (from Java only)",
          "basis functions of your own",
          text -> Optional.empty());
  private static final Option<Levels> LEVELS =
      Option.parsed(
          "levels", Levels.class, Levels.DOMAIN, "narrow levels added to the basis", Levels::parse);
  private static final Option<Double> WINDOW =
      Option.real("window", "fit only the rows up to this sigma_R");

  /** Onsets from a step to a d wave, with or without a Coulomb-like half power. */
  private static final List<Double> POWERS = List.of(0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.5);

  /** The decay length 1/α₂ runs from σ_I/32 to the length of the data, in steps of √2. */
  private static final double SHORTEST_DECAY = 1.0 / 32;

  /** A fit this many times closer shows that a fixed onset, and not the data, limits the other. */
  private static final double CLOSER = 10;

  private final LeastSquares leastSquares;
  private final OscillationCriterion criterion;
  private final Parallel parallel;

  /** The method with the standard services. */
  public BasisMethod() {
    this(LeastSquares.pivotedQr(), OscillationCriterion.standard(), Parallel.common());
  }

  @Inject
  BasisMethod(LeastSquares leastSquares, OscillationCriterion criterion, Parallel parallel) {
    this.leastSquares = leastSquares;
    this.criterion = criterion;
    this.parallel = parallel;
  }

  @Override
  public String name() {
    return "basis";
  }

  @Override
  public String summary() {
    return "The standard expansion in powers times exponentials; best near the threshold";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        FUNCTIONS, MAX_FUNCTIONS, ALPHA1, ALPHA2, BETA, GAMOW_ENERGY, FAMILY, LEVELS, WINDOW);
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
  public Solution invert(Problem whole, Options options, Progress progress) {
    Problem problem = windowed(whole, options);
    Interval trusted = problem.covered();
    Levels levels = options.find(LEVELS).orElse(new Levels(List.of()));
    BasisFits fits = BasisFits.of(problem, family(options), levels, leastSquares);
    List<Double> powers = powers(problem, options);
    List<BasisFits.Trial> best = bestForEachN(problem, fits, powers, options, progress);
    Stability stability =
        Stability.of(
            parallel.map(best.size(), progress.silent(), k -> fits.expand(best.get(k))),
            fits.data(),
            trusted,
            response -> criterion.judge(response, trusted, problem.signed()));
    Solution solution = describe(problem, trusted, stability, options);
    boolean fixedPower = powers.size() == 1 && !options.has(GAMOW_ENERGY) && !options.has(FAMILY);
    return fixedPower && stability.stable()
        ? checkOnset(solution, problem, fits, stability.choice(), progress.silent())
        : solution;
  }

  /** A wrong power spoils the fits of all N alike, so their agreement cannot show it. */
  private Solution checkOnset(
      Solution solution,
      Problem problem,
      BasisFits fits,
      BasisFits.Expansion kept,
      Progress progress) {
    if (kept.trial().residual() < CLOSER * fits.data().expectedResidual()) {
      return solution;
    }
    Options sameSize = Options.of(FUNCTIONS.name(), kept.trial().functions());
    BasisFits.Trial free = bestForEachN(problem, fits, POWERS, sameSize, progress).get(0);
    double[] omega = solution.trusted().points(401);
    double change =
        Vectors.relativeDistance(kept.response().at(omega), fits.expand(free).response().at(omega));
    return CLOSER * free.residual() < kept.trial().residual() && change > Stability.STABLE
        ? solution.withWarning(
            "no-stability",
            String.format(
                Locale.ROOT,
                "the power %s at the threshold fits the data far better than the given one, and"
                    + " changes R by %.2g%%",
                free.alpha1(),
                100 * change))
        : solution;
  }

  private static Problem windowed(Problem problem, Options options) {
    if (!options.has(WINDOW)) {
      return problem;
    }
    double end = options.get(WINDOW);
    Transform data = problem.transform();
    if (end <= Math.max(problem.threshold(), data.range().from()) || problem.total().isPresent()) {
      throw new InvalidInputException(
          "a window must end above the threshold and the first sigma_R, and cannot hold a total");
    }
    return problem.withTransform(data.select(i -> data.sigmaR(i) <= end));
  }

  private static BasisFamily family(Options options) {
    if (options.has(FAMILY)) {
      options.refuse("with a family of your own", BETA, GAMOW_ENERGY);
      return options.get(FAMILY);
    }
    return options.has(GAMOW_ENERGY)
        ? Families.gamow(options.get(GAMOW_ENERGY), options.get(BETA))
        : Families.power(options.get(BETA));
  }

  private static List<Double> powers(Problem problem, Options options) {
    OptionalDouble exponent = problem.thresholdExponent();
    if (exponent.isPresent() && (options.has(ALPHA1) || options.has(GAMOW_ENERGY))) {
      throw new InvalidInputException(
          "a threshold exponent, alpha1 and gamow-energy each fix the onset; give only one");
    }
    if (options.has(GAMOW_ENERGY)) {
      options.refuse("with a Gamow factor", ALPHA1);
      return List.of(0.0);
    }
    return exponent.isPresent()
        ? List.of(exponent.getAsDouble())
        : options.find(ALPHA1).map(List::of).orElse(POWERS);
  }

  private List<BasisFits.Trial> bestForEachN(
      Problem problem, BasisFits fits, List<Double> powers, Options options, Progress progress) {
    if (options.has(FUNCTIONS)) {
      options.refuse("when functions is set", MAX_FUNCTIONS);
    }
    int least = options.find(FUNCTIONS).orElse(1);
    // The paper asks for many more rows than functions.
    int room = Math.max(3, fits.data().size() / 2);
    int most = options.find(FUNCTIONS).orElse(Math.min(room, options.get(MAX_FUNCTIONS)));
    double shortest = SHORTEST_DECAY * problem.transform().sigmaI();
    List<Double> decays =
        options.has(ALPHA2)
            ? List.of(options.get(ALPHA2))
            : IntStream.iterate(0, k -> k + 1)
                .mapToObj(k -> Math.pow(2, -k / 2.0) / shortest)
                .takeWhile(alpha2 -> alpha2 * problem.span().length() > 0.99)
                .toList();
    SortedMap<Integer, BasisFits.Trial> best = new TreeMap<>();
    parallel
        .map(
            powers.size() * decays.size(),
            progress,
            k ->
                fits.trials(
                    least, most, powers.get(k % powers.size()), decays.get(k / powers.size())))
        .stream()
        .flatMap(List::stream)
        .forEach(
            trial ->
                best.merge(
                    trial.functions(), trial, (a, b) -> b.residual() < a.residual() ? b : a));
    return List.copyOf(best.values());
  }

  private static Solution describe(
      Problem problem, Interval trusted, Stability stability, Options options) {
    BasisFits.Trial trial = stability.choice().trial();
    Options repeat =
        options
            .without(MAX_FUNCTIONS)
            .with(FUNCTIONS.name(), trial.functions())
            .with(ALPHA2.name(), trial.alpha2());
    Solution solution =
        Solution.of(stability.choice().response(), trusted)
            .withLines(stability.choice().lines())
            .withScan(stability.scan())
            .withSetting(
                FUNCTIONS.name(),
                trial.functions(),
                options.has(FUNCTIONS) ? "given" : "the most stable: " + stability.describe())
            .withSetting(ALPHA2.name(), trial.alpha2(), options.has(ALPHA2) ? "given" : "best fit");
    if (problem.thresholdExponent().isPresent()) {
      solution = solution.withSetting(ALPHA1.name(), trial.alpha1(), "the threshold exponent");
    } else if (!options.has(GAMOW_ENERGY)) {
      repeat = repeat.with(ALPHA1.name(), trial.alpha1());
      solution =
          solution.withSetting(
              ALPHA1.name(), trial.alpha1(), options.has(ALPHA1) ? "given" : "best fit");
    }
    if (!stability.stable()) {
      solution =
          solution.withWarning(
              "no-stability",
              "there is no stability region: at best, "
                  + stability.describe()
                  + "; try a window, a smaller sigma_I or another method");
    }
    if (stability.oscillates()) {
      solution =
          solution.withWarning(
              "oscillation", "the response oscillates or is negative; take fewer functions");
    }
    return solution.withRepeatOptions(repeat);
  }
}
