package org.litinversion.auto;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Data;
import org.litinversion.api.Feature;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.InputError;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.spectra.Levels;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The default method. It has nothing to tune, and gives a 95% band that includes its bias. A
 * spectrum, or the precise table of one, is continued to the real axis by rational and smooth fits
 * that confirm each other. All other data get a Bayesian fit whose smoothness varies with energy.
 */
public final class AutoMethod implements InversionMethod {

  private static final Logger LOG = LoggerFactory.getLogger(AutoMethod.class);

  private static final Option<Response> MODEL_CURVE =
      Option.curve("model-curve", "in imaginary time, a default model of your own as the trend");

  private final Parallel parallel;

  /** Runs on the JDK's common pool. */
  public AutoMethod() {
    this(Parallel.common());
  }

  /** Runs its fits side by side on the given threads. */
  @Inject
  public AutoMethod(Parallel parallel) {
    this.parallel = parallel;
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "Continues a spectrum, or fits a table smoothly; a 95% band and no tuning";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MODEL_CURVE);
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
  public int longestTable() {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean usesSpectrum() {
    return true;
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    options.check(this);
    if (!(problem.data() instanceof ImaginaryTime)) {
      options.refuse("unless the data are in imaginary time", MODEL_CURVE);
    }
    Accounts accounts = new Accounts(problem, parallel, progress);
    Decision decision = Decision.of(accounts);
    LOG.debug(
        "decided on {}: {}",
        decision.approach().name().toLowerCase(Locale.ROOT).replace('_', ' '),
        decision.reason());
    Solution solution = carryOut(decision, accounts, options.find(MODEL_CURVE));
    progress.report(1);
    return solution;
  }

  private static Solution carryOut(Decision decision, Accounts accounts, Optional<Response> model) {
    String reason = decision.reason();
    return switch (decision.approach()) {
      case SPECTRUM -> accounts.ofSpectrum();
      case DECAY_FIT -> accounts.ofDecay(model, reason);
      case SMOOTH_FIT -> accounts.smooth(accounts.problem()).solution(reason);
      case SMOOTH_FIT_WITH_LEVELS ->
          withLevels(accounts.smooth(accounts.withLevels()).solution(reason), accounts);
      case LINES -> ofLines(accounts, reason);
      case RIPPLE_LINES ->
          ofLines(accounts, reason)
              .withInputError(
                  new InputError(
                      InputError.Kind.RIPPLE, Rows.of(accounts.withLevels()).ripple().size()));
    };
  }

  private static Solution ofLines(Accounts accounts, String reason) {
    return withLevels(accounts.continued().withSetting("works-from", "lines", reason), accounts);
  }

  private static Solution withLevels(Solution solution, Accounts accounts) {
    List<Double> levels = accounts.lines().levels();
    if (levels.isEmpty()) {
      return solution;
    }
    boolean series = Levels.mayCrowd(accounts.problem());
    Solution listed =
        solution.withSetting(
            "levels",
            levels.size(),
            "found below the threshold; no error includes that of their energies, so give them as"
                + " poles where they are known"
                + (series ? ". The highest may stand for a whole series" : ""));
    Data table = accounts.problem().data();
    // Only rows where R vanishes tell a level below them from a smooth offset, and a series leaves
    // none.
    return series
            && levels.size() > 1
            && levels.get(0) < table.range().from() - table.resolution(table.range().from())
        ? listed.withWarning(
            "data-start-late",
            "the data start at "
                + Words.brief(table.range().from())
                + ", above the lowest of a series of levels, so they cannot tell its strength from"
                + " that of the continuum, and the band may be too narrow. Start sigma_R below "
                + Words.brief(levels.get(0)))
        : listed;
  }
}
