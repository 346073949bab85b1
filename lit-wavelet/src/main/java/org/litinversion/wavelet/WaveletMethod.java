package org.litinversion.wavelet;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.litinversion.api.Curve;
import org.litinversion.api.Feature;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The wavelet expansion of section III B of the paper, eq. (11) and (12): R(ω) = c_0 + Σ_{m,n}
 * c_{m,n} φ(α (ω − ω_{m,n}) / 2^m), with Mexican hats φ at ω_{m,n} = ω_th + n (ω_max − ω_th) / (N_m
 * + 1). φ is eq. (10), and the fit goes through the transforms of eq. (13) and (14).
 */
public final class WaveletMethod implements InversionMethod {
  private static final Option<WaveletSet> SET =
      Option.parsed(
          "set",
          WaveletSet.class,
          WaveletSet.DOMAIN,
          "the number of wavelets on each scale; else the 25 sets of the paper are ranked",
          WaveletSet::parse);
  private static final Option<Double> ALPHA =
      Option.positive("alpha", "the inverse width of the narrowest wavelets; else scanned");
  private static final Option<Double> OMEGA_MAX =
      Option.real("omega-max", "the end of the range of the centres; else the last sigma_R");

  private static final Option<String> WEIGHTS =
      Option.choice(
          "weights",
          List.of("uniform", "errors"),
          "equal weights as in the paper, or by the errors; else by the errors if they are stated");

  /** Hats this much wider or narrower than their range are a mistaken unit. */
  private static final double MOST_RATIO = 1e4;

  /** A part may exceed the whole of L by this factor, through the error of the data alone. */
  private static final double MOST_EXCESS = 1.1;

  /** The share of the work that the scan takes; the ranking has the rest. */
  private static final double SCAN_SHARE = 0.85;

  private final LeastSquares leastSquares;
  private final OscillationCriterion criterion;
  private final Parallel parallel;

  /** The method with the standard services. */
  public WaveletMethod() {
    this(LeastSquares.pivotedQr(), OscillationCriterion.standard(), Parallel.common());
  }

  @Inject
  WaveletMethod(LeastSquares leastSquares, OscillationCriterion criterion, Parallel parallel) {
    this.leastSquares = leastSquares;
    this.criterion = criterion;
    this.parallel = parallel;
  }

  @Override
  public String name() {
    return "wavelet";
  }

  @Override
  public String summary() {
    return "Mexican hats on up to three scales; the best fit that does not oscillate";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SET, ALPHA, OMEGA_MAX, WEIGHTS);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SEVERAL_WIDTHS, Feature.COVARIANCE);
  }

  @Override
  public boolean takes(Kernel kernel) {
    return true;
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    Interval range = options.find(OMEGA_MAX).map(problem::spanTo).orElse(problem.span());
    Interval trusted =
        new Interval(problem.covered().from(), range.to())
            .shortenedBy(problem.transform().sigmaI());
    boolean stated = problem.transform().errors().isPresent();
    String weights = options.find(WEIGHTS).orElse(stated ? "errors" : "uniform");
    WaveletFits fits =
        WaveletFits.of(weights.equals("uniform") ? uniform(problem) : problem, range, leastSquares);
    Ranking ranking =
        Ranking.of(
            trials(fits, range, options, progress.part(0, SCAN_SHARE)),
            fits,
            response -> judge(response, problem, trusted),
            trusted,
            parallel,
            progress.part(SCAN_SHARE, 1));

    WaveletFits.Trial trial = ranking.choice().trial();
    Solution solution =
        Solution.of(ranking.choice().response(), trusted)
            .withLines(ranking.choice().lines())
            .withSetting(SET.name(), trial.set(), options.has(SET) ? "given" : ranking.reason())
            .withSetting(ALPHA.name(), trial.alpha(), options.has(ALPHA) ? "given" : "scanned")
            .withSetting(
                OMEGA_MAX.name(), range.to(), options.has(OMEGA_MAX) ? "given" : "the last sigma_R")
            .withSetting(
                WEIGHTS.name(),
                weights,
                options.has(WEIGHTS) ? "given" : stated ? "they are stated" : "as in the paper")
            .withScan(ranking.scan(fits.data()))
            .withRepeatOptions(
                options
                    .with(WEIGHTS.name(), weights)
                    .with(SET.name(), trial.set().toString())
                    .with(ALPHA.name(), trial.alpha()));
    return ranking.oscillates()
        ? solution.withWarning(
            "oscillation", "the response oscillates or is negative; take fewer wavelets")
        : solution;
  }

  /**
   * Wide hats can grow without a wiggle, if negative strength far beyond the data makes up for it.
   * The trusted range alone then gives more L than there is.
   */
  private OscillationCriterion.Verdict judge(Response response, Problem problem, Interval trusted) {
    OscillationCriterion.Verdict verdict = criterion.judge(response, trusted, problem.signed());
    Transform data = problem.transform().byWidth().get(0);
    double[] size = ErrorModel.envelope(data);
    double at = Math.max(data.range().from(), Math.min(data.range().to(), trusted.to()));
    // A kernel that falls quickly leaves next to no L at the end, where its error then counts.
    double allowed =
        (problem.signed() ? Vectors.largest(size) : Curve.of(data.sigmaR(), size).at(at))
            + (data.kernel().equals(Kernel.LORENTZ)
                ? 0
                : (MOST_EXCESS - 1) * Vectors.largest(size));
    double inside =
        Grid.panels(Grid.edges(trusted, data.sigmaI(), trusted.to()))
            .integrate(omega -> response.at(omega) * data.kernel().at(omega, at, data.sigmaI()));
    double excess = Math.abs(inside) / allowed;
    return excess > MOST_EXCESS
        ? new OscillationCriterion.Verdict(verdict.wiggle(), Math.max(verdict.negativity(), excess))
        : verdict;
  }

  /** The problem with one error for all rows, of the same mean square as their own. */
  private static Problem uniform(Problem problem) {
    double[] errors = ErrorModel.of(problem).errors();
    Arrays.fill(errors, Vectors.norm(errors) / Math.sqrt(errors.length));
    return problem.withTransform(problem.transform().withErrors(errors));
  }

  private List<WaveletFits.Trial> trials(
      WaveletFits fits, Interval range, Options options, Progress progress) {
    List<WaveletSet> sets = options.find(SET).map(List::of).orElse(WaveletSet.TABLE);
    if (!options.has(ALPHA)) {
      return AlphaScan.run(fits, sets, range, parallel, progress);
    }
    double alpha = options.get(ALPHA);
    if (Math.abs(Math.log(alpha * range.length())) > Math.log(MOST_RATIO)) {
      throw new InvalidInputException(
          "alpha = " + alpha + " does not suit a range of " + range.length() + "; it is 1/energy");
    }
    return fits.trials(sets, alpha, progress);
  }
}
