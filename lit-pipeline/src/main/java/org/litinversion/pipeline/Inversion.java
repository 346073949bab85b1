package org.litinversion.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.litinversion.api.Band;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Feature;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;
import org.litinversion.pipeline.internal.diagnosis.KnownLineBand;
import org.litinversion.pipeline.internal.diagnosis.NoiseBand;
import org.litinversion.pipeline.internal.diagnosis.TimeChecks;
import org.litinversion.pipeline.internal.diagnosis.WeighedLines;
import org.litinversion.pipeline.internal.moments.MomentRoute;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A method with its options: the step from a problem to a result. Immutable. */
public final class Inversion implements Step<Problem, Result> {
  private static final Logger LOG = LoggerFactory.getLogger(Inversion.class);

  /** Fewer resamples leave the band's width uncertain by over a quarter; more gain under 1%. */
  private static final Interval RESAMPLES = new Interval(8, 10_000);

  /** A resample needs no search and shares its factorisation, so it takes this share of a run. */
  private static final double RESAMPLE = 0.05;

  private final InversionMethod method;
  private final Options options;
  private final Parallel parallel;
  private final Diagnosis diagnosis;
  private final int resamples;
  private final long seed;

  Inversion(
      InversionMethod method,
      Options options,
      Parallel parallel,
      Diagnosis diagnosis,
      int resamples,
      long seed) {
    options.check(method);
    this.method = method;
    this.options = options;
    this.parallel = parallel;
    this.diagnosis = diagnosis;
    this.resamples = resamples;
    this.seed = seed;
  }

  /** This inversion with an option set, as an object or as text. A wrong one is refused at once. */
  public Inversion with(String option, Object value) {
    return new Inversion(method, options.with(option, value), parallel, diagnosis, resamples, seed);
  }

  /**
   * This inversion with a band from 8 to 10,000 resamples of the input's noise, at the chosen
   * regularisation. It replaces the method's own band and leaves out the regularisation's bias.
   */
  public Inversion withNoiseBand(int count, long randomSeed) {
    if (!RESAMPLES.contains(count)) {
      throw new InvalidInputException("a band takes 8 to 10000 resamples, not " + count);
    }
    return new Inversion(method, options, parallel, diagnosis, count, randomSeed);
  }

  /** The method. */
  public InversionMethod method() {
    return method;
  }

  @Override
  public Result apply(Problem given, Progress progress) {
    if (given.data() instanceof ChebyshevMoments moments) {
      MomentRoute route = MomentRoute.of(given, moments);
      return route.described(invert(route.problem(), progress));
    }
    if (given.data() instanceof ImaginaryTime correlator) {
      TimeChecks.require(given, correlator);
    }
    return invert(given, progress);
  }

  private Result invert(Problem given, Progress progress) {
    Problem problem =
        given
            .spectrum()
            .filter(spectrum -> !method.usesSpectrum())
            .map(spectrum -> Levels.declare(given, spectrum, List.of()))
            .orElse(given);
    requireFeatures(problem);
    LOG.info("inverting {} rows with {}", problem.data().values().length, method.name());
    int uncertain = 0;
    for (Line line : problem.knownLines()) {
      uncertain += line.error().orElse(0) > 0 ? 1 : 0;
    }
    Solution solution =
        uncertain == 0 ? banded(problem, progress) : withLineErrors(problem, uncertain, progress);
    long start = System.nanoTime();
    Result found = diagnosis.of(method.name(), problem, warnOfUnused(problem, solution));
    Result result =
        (resamples > 0 ? NoiseBand.checked(found) : found).withExecutor(parallel.executor());
    if (LOG.isInfoEnabled()) {
      LOG.info("the audit took {} ms{}", Stage.millisecondsSince(start), Outcomes.of(result));
    }
    progress.report(1);
    return result;
  }

  /** The method's solution, with any band from resamples. */
  private Solution banded(Problem problem, Progress progress) {
    double solved = Stage.INVERSION / work();
    long start = System.nanoTime();
    Solution solution = recordOptions(solve(problem, options, progress.part(0, solved)));
    solution.settings().forEach(s -> LOG.info("{} = {} ({})", s.name(), s.value(), s.reason()));
    start = logged(method.name(), start);
    if (resamples > 0) {
      solution = withBand(problem, solution, progress.part(solved, 1));
      logged(resamples + " resamples", start);
    }
    return solution;
  }

  /** The same where some known lines have errors. */
  private Solution withLineErrors(Problem problem, int count, Progress progress) {
    double all = work() + (1 + count * KnownLineBand.RUNS) * Stage.INVERSION;
    double weighed = Stage.INVERSION / all;
    double solved = weighed + work() / all;
    long start = System.nanoTime();
    WeighedLines lines =
        WeighedLines.of(problem, open -> solve(open, options, progress.part(0, weighed)));
    logged("weighing the known lines against the data", start);
    Problem best = lines.problem();
    Solution centre = banded(best, progress.part(weighed, solved));
    start = System.nanoTime();
    Solution widened =
        KnownLineBand.addTo(
            centre,
            best,
            other -> solve(other, options, progress.silent()),
            parallel,
            progress.part(solved, 1));
    logged("carrying their errors into the band", start);
    return lines.restated(widened);
  }

  /** Logs the time since a start, and gives the next start. */
  private static long logged(String what, long start) {
    LOG.info("{} took {} ms", what, Stage.millisecondsSince(start));
    return System.nanoTime();
  }

  /** About how long this takes, in the unit of a {@link Stage}. */
  double work() {
    return Stage.INVERSION * (1 + RESAMPLE * resamples);
  }

  private Solution solve(Problem problem, Options set, Progress progress) {
    progress.report(0);
    Solution solution;
    try {
      solution = Objects.requireNonNull(method.invert(problem, set, progress), "no solution");
    } catch (InvalidInputException | InversionException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InversionException(method.name() + " failed: " + e, e);
    }
    if (!solution.lines().stream()
        .map(Line::energy)
        .limit(problem.poles().size())
        .toList()
        .equals(problem.poles())) {
      throw new InversionException(method.name() + " did not give one line for each pole");
    }
    return solution;
  }

  private Solution withBand(Problem problem, Solution solution, Progress progress) {
    Options repeat = solution.repeatOptions().orElse(options);
    IntFunction<Problem> resample = NoiseBand.resamples(problem, resamples, seed);
    List<Band.Draw> draws =
        parallel.map(
            resamples,
            progress,
            k -> {
              Solution draw = solve(resample.apply(k), repeat, progress.silent());
              return new Band.Draw(draw.continuum(), draw.lines());
            });
    return NoiseBand.addTo(solution, problem.poles().size(), draws)
        .withSetting("resamples", resamples, "for the band, with seed " + seed);
  }

  /** Every option that was given appears among the settings, whether or not the method says so. */
  private Solution recordOptions(Solution solution) {
    Solution recorded = solution;
    for (Map.Entry<String, Object> given : options.asMap().entrySet()) {
      if (solution.settings().stream().noneMatch(s -> s.name().equals(given.getKey()))) {
        Object value = given.getValue();
        // The text of a lambda differs from run to run.
        Object shown = value.getClass().isSynthetic() ? "a function" : value;
        recorded = recorded.withSetting(given.getKey(), shown, "given");
      }
    }
    return recorded;
  }

  private void requireFeatures(Problem problem) {
    if (!method.accepts(problem.data())) {
      throw new InvalidInputException(
          method.name()
              + " cannot invert "
              + problem.data().kind()
              + " data"
              + (problem.data() instanceof Transform ? "" : ", which are no table of L")
              + "; auto can");
    }
    if (problem.data() instanceof Transform table) {
      if (!method.takes(table.kernel())) {
        throw new InvalidInputException(
            method.name()
                + " cannot invert a transform with the "
                + table.kind()
                + " kernel; auto can");
      }
      if (problem.span().length() > method.longestTable() * table.sigmaI()) {
        throw new InvalidInputException(
                method.name()
                    + " cannot invert data that reach more than "
                    + method.longestTable()
                    + " sigma_I above the threshold; auto can. Or check the unit of sigma_I, or"
                    + " invert a shorter range")
            .withRemedies(Remedy.Kind.SIGMA_I);
      }
      if (table.byWidth().size() > 1 && lacks(Feature.SEVERAL_WIDTHS)) {
        throw new InvalidInputException(
            method.name() + " cannot invert several sigma_I jointly; invert them one by one");
      }
    }
    if (problem.total().isPresent() && lacks(Feature.TOTAL)) {
      throw new InvalidInputException(method.name() + " cannot hold the total strength fixed");
    }
  }

  private Solution warnOfUnused(Problem problem, Solution solution) {
    Solution warned = solution;
    if (problem.data() instanceof Transform table
        && table.realPart().filter(real -> !method.takes(real.kernel())).isPresent()) {
      warned =
          warned.withWarning(
              "real-part-unused", method.name() + " uses only the imaginary part of G");
    }
    if (lacks(Feature.COVARIANCE) && problem.data().covariance().isPresent()) {
      warned =
          warned.withWarning(
              "covariance-unused", method.name() + " uses only the diagonal of the covariance");
    }
    if (problem.thresholdExponent().isPresent() && lacks(Feature.THRESHOLD_EXPONENT)) {
      warned =
          warned.withWarning(
              "exponent-unused", method.name() + " cannot make use of the threshold exponent");
    }
    return warned;
  }

  private boolean lacks(Feature feature) {
    return !method.features().contains(feature);
  }
}
