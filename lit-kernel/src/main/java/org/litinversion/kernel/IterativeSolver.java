package org.litinversion.kernel;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.iteration.Iterates;
import org.litinversion.kernel.internal.iteration.LinearMap;
import org.litinversion.kernel.internal.iteration.Smoothing;
import org.litinversion.kernel.internal.iteration.Stopping;
import org.litinversion.kernel.internal.iteration.Symptom;

/** Turns a linear iteration into a solution: the options, stopping and lines that all share. */
public final class IterativeSolver {
  /** Rounding grows in proportion to the steps, and reaches 1e-7 of the response here. */
  private static final int MOST_STEPS = 1_000_000_000;

  /** Fewer nodes cannot draw a peak. */
  private static final int LEAST_POINTS = 12;

  /** Strength from beyond the mesh piles up within this many σ_I of its end. */
  private static final double PILE_UP = 2;

  private static final Option<Integer> ITERATIONS =
      Option.integer("iterations", 0, MOST_STEPS, "take exactly this many steps");
  private static final Option<Double> TOLERANCE =
      Option.positive(
          "tolerance", "stop when the mean square error is below this; else the input's error");
  private static final Option<Integer> FREE_STEPS =
      Option.integer(
          "free-steps",
          0,
          MOST_STEPS,
          "steps before any stopping rule applies; else only a lasting objection counts");
  private static final Option<Integer> MAX_ITERATIONS =
      Option.integer("max-iterations", 1, MOST_STEPS, "stop here at the latest")
          .withDefault(MOST_STEPS);
  private static final Option<String> OSCILLATION =
      Option.choice("oscillation", List.of("stop", "ignore"), "what oscillation does")
          .withDefault("stop");

  private final OscillationCriterion criterion;
  private final LeastSquares leastSquares;

  /** A solver with these services. */
  @Inject
  public IterativeSolver(OscillationCriterion criterion, LeastSquares leastSquares) {
    this.criterion = criterion;
    this.leastSquares = leastSquares;
  }

  /** A method's own options, followed by those that control the stopping. */
  public static List<Option<?>> optionsWith(Option<?>... own) {
    return Stream.concat(
            Arrays.stream(own),
            Stream.of(ITERATIONS, TOLERANCE, FREE_STEPS, MAX_ITERATIONS, OSCILLATION))
        .toList();
  }

  /**
   * A mesh size that resolves what the data can. The Lorentzian damps a wave number k by exp(−k
   * σ_I), so noise of relative size ε hides all that a step of π σ_I / ln(1/ε) would miss. Precise
   * data get five points for each σ_I and at least 201, thinned to two on long ranges, where the
   * cost would tell.
   */
  public static int meshPoints(Transform data, Interval range) {
    double widths = range.length() / data.sigmaI();
    OptionalDouble noise = noise(ErrorModel.of(data));
    if (noise.isPresent()) {
      double perWidth = Math.max(1, -Math.log(noise.getAsDouble()) / Math.PI);
      return Math.max(
          LEAST_POINTS, 1 + (int) Math.min(perWidth * widths, Math.max(400, 2 * widths)));
    }
    return 1 + (int) Math.max(200, Math.min(5 * widths, Math.max(400, 2 * widths)) + 1e-6);
  }

  /**
   * Iterates from R_0 = startFactor · L + start until the options or the stopping rules end it.
   *
   * @param end the upper end of the mesh's interval
   */
  public Solution solve(
      Problem problem,
      LinearIteration iteration,
      double end,
      double startFactor,
      Response start,
      Options options,
      Progress progress) {
    progress.report(0);
    ErrorModel model = ErrorModel.of(problem);
    Grid mesh = iteration.mesh();
    Iterates iterates =
        Iterates.of(
            problem,
            model.errors(),
            noise(model),
            new LinearMap(mesh.nodes(), mesh.weights(), startFactor, start, iteration::iterates),
            (columns, target, cutoff) -> leastSquares.fit(columns, target, cutoff).coefficients());
    Interval trusted =
        new Interval(problem.threshold(), end).shortenedBy(PILE_UP * problem.transform().sigmaI());
    Function<Response, Symptom> judge =
        response -> symptom(criterion.judge(response, trusted, problem.signed()));
    double tolerance = options.find(TOLERANCE).orElse(iterates.expected());
    Stopping.Choice choice = choose(iterates, trusted, judge, tolerance, options, progress);

    Iterates.Step step = choice.step();
    Solution solution =
        Solution.of(iterates.response(step), trusted)
            .endingAt(end)
            .withLines(step.lines())
            .withSetting(ITERATIONS.name(), step.number(), choice.reason())
            .withSetting("mean-square-error", step.meanSquare(), "at that step, on the mesh")
            .withRepeatOptions(
                options
                    .without(TOLERANCE, FREE_STEPS, MAX_ITERATIONS, OSCILLATION)
                    .with(ITERATIONS.name(), step.number()));
    if (!options.has(ITERATIONS)) {
      String source = options.has(TOLERANCE) ? "given" : "what the input's error alone would leave";
      solution = solution.withSetting(TOLERANCE.name(), tolerance, source).withScan(scan(choice));
    }
    return choice.clean()
        ? solution
        : solution.withWarning(
            "oscillation", "the response oscillates or is negative; take fewer steps or points");
  }

  private static Stopping.Choice choose(
      Iterates iterates,
      Interval trusted,
      Function<Response, Symptom> judge,
      double tolerance,
      Options options,
      Progress progress) {
    if (options.has(ITERATIONS)) {
      options.refuse("when iterations is set", TOLERANCE, FREE_STEPS, MAX_ITERATIONS, OSCILLATION);
      Iterates.Step step = iterates.convergent(options.get(ITERATIONS));
      return new Stopping.Choice(
          step, "given", judge.apply(iterates.response(step)) == Symptom.NONE, List.of());
    }
    int limit = options.get(MAX_ITERATIONS);
    if (options.find(FREE_STEPS).orElse(0) > limit) {
      throw new InvalidInputException("free-steps must not exceed max-iterations");
    }
    Stopping stopping =
        new Stopping(
            iterates,
            trusted,
            options.get(OSCILLATION).equals("stop") ? judge : response -> Symptom.NONE,
            tolerance,
            limit);
    return options.has(FREE_STEPS)
        ? stopping.afterFreeSteps(options.get(FREE_STEPS), progress)
        : stopping.atLastingObjection(progress);
  }

  private static OptionalDouble noise(ErrorModel model) {
    return Smoothing.noise(model.relative(model.errors()));
  }

  private static Symptom symptom(OscillationCriterion.Verdict verdict) {
    if (!verdict.oscillates()) {
      return Symptom.NONE;
    }
    return verdict.negativity() > 1 ? Symptom.NEGATIVE : Symptom.WIGGLES;
  }

  private static Scan scan(Stopping.Choice choice) {
    return new Scan(
        ITERATIONS.name(),
        choice.ladder().stream()
            .map(
                rung ->
                    new Scan.Candidate(
                        rung.step().number(),
                        rung.step().misfit(),
                        rung.step().number() == choice.step().number(),
                        rung.objection()))
            .toList());
  }
}
