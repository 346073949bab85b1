package org.litinversion.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;

/**
 * A finished inversion: the problem, the method's solution, and how well that describes the data.
 */
public final class Result {
  private final String method;
  private final Problem problem;
  private final Solution solution;
  private final double[] backTransform;
  private final double misfit;
  private final Audit audit;
  private final Optional<Executor> executor;

  private Result(
      String method,
      Problem problem,
      Solution solution,
      double[] backTransform,
      double misfit,
      Audit audit,
      Optional<Executor> executor) {
    this.executor = executor;
    this.audit = audit;
    this.method = method;
    this.problem = problem;
    this.solution = solution;
    this.backTransform = backTransform;
    this.misfit = misfit;
  }

  /**
   * Puts a result together. The pipeline and the JSON reader do this; methods do not.
   *
   * @param backTransform the transform of the continuum and all lines, at the data's rows
   */
  public static Result of(
      String method, Problem problem, Solution solution, double[] backTransform, double misfit) {
    return new Result(
        method,
        problem,
        solution,
        Require.finiteCopy(backTransform, problem.data().values().length, "the back-transform"),
        Require.finite(misfit, "the misfit"),
        Audit.NONE,
        Optional.empty());
  }

  /** This result with its solution annotated: a band, a setting or a warning added. */
  public Result annotated(UnaryOperator<Solution> addition) {
    Solution changed = addition.apply(solution);
    Require.that(
        changed.continuum().equals(solution.continuum()), "an annotation must keep the continuum");
    return new Result(method, problem, changed, backTransform, misfit, audit, executor);
  }

  /** This result with the findings of an audit. The pipeline and the JSON reader add them. */
  public Result withAudit(Audit findings) {
    return new Result(method, problem, solution, backTransform, misfit, findings, executor);
  }

  /** This result with the executor that further work on it is to use. The pipeline sets its own. */
  public Result withExecutor(Executor threads) {
    return new Result(
        method, problem, solution, backTransform, misfit, audit, Optional.of(threads));
  }

  /** That executor. A result that was read from a file or made by hand has none. */
  public Optional<Executor> executor() {
    return executor;
  }

  /** The name of the method. */
  public String method() {
    return method;
  }

  /** The problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** The method's solution, with the settings, the scan and the input's error. */
  public Solution solution() {
    return solution;
  }

  /** The continuum: zero below the threshold, and never NaN. */
  public Response response() {
    return confined(solution.continuum());
  }

  /** The 95% band, where there is one. */
  public Optional<Band> band() {
    return solution
        .band()
        .map(
            band ->
                new Band(
                    band.kind(),
                    confined(band.lower()),
                    confined(band.upper()),
                    band.draws().stream()
                        .map(draw -> new Band.Draw(confined(draw.response()), draw.lines()))
                        .toList()));
  }

  private Response confined(Response raw) {
    return omega -> {
      if (Require.finite(omega, "omega") < problem.threshold() || omega > solution.end()) {
        return 0;
      }
      double value = raw.at(omega);
      if (!Double.isFinite(value)) {
        throw new InversionException(method + " gave " + value + " at omega = " + omega);
      }
      return value;
    };
  }

  /** The range in which the data determine the response. */
  public Interval trusted() {
    return solution.trusted();
  }

  /**
   * The fitted lines, then the known ones. Where a known line has an error, a line of the solution
   * at its energy is what the data add to it. The two are given as one, with the error of that.
   */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>(solution.lines());
    for (Line known : problem.knownLines()) {
      Line whole = known;
      for (Line change : solution.lines()) {
        if (known.error().isPresent() && change.energy() == known.energy()) {
          lines.remove(change);
          whole = new Line(known.energy(), whole.strength() + change.strength(), change.error());
        }
      }
      lines.add(whole);
    }
    return List.copyOf(lines);
  }

  /** The reasons to doubt this result. */
  public List<Warning> warnings() {
    return solution.warnings();
  }

  /** How the result compares with its own input. */
  public Audit audit() {
    return audit;
  }

  /**
   * The transform of the continuum and all lines, at the data's rows. For a {@linkplain
   * Solution#foldedWith folded} continuum, it is that of the best response which has this fold.
   */
  public double[] backTransform() {
    return backTransform.clone();
  }

  /** The back-transform minus the data. */
  public double[] residuals() {
    double[] residuals = backTransform.clone();
    double[] values = problem.data().values();
    Arrays.setAll(residuals, i -> residuals[i] - values[i]);
    return residuals;
  }

  /**
   * The root-mean-square residual relative to the size of the data. Of a table, the rows up to the
   * end of the trusted range count.
   */
  public double misfit() {
    return misfit;
  }
}
