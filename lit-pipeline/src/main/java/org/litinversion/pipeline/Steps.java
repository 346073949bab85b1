package org.litinversion.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.combining.Addition;
import org.litinversion.pipeline.internal.combining.Join;
import org.litinversion.pipeline.internal.combining.Multiplication;
import org.litinversion.pipeline.internal.combining.Sum;
import org.litinversion.pipeline.internal.integrals.Integrator;
import org.litinversion.pipeline.internal.integrals.Moments;
import org.litinversion.pipeline.internal.moments.MomentLines;

/**
 * The ready-made steps. An inversion is a step too; {@link Lit#inversion} makes one. Work on a
 * result runs on the executor of the {@link Lit} that made it, and other work on the JDK's common
 * pool. Each step logs its time and what came of it.
 */
public final class Steps {
  /** The progress is shared out before a list is seen, and most hold about this many items. */
  private static final int ITEMS = 3;

  private Steps() {}

  /** Declares a line of known strength, which every method then subtracts. */
  public static Step<Problem, Problem> subtractLine(double energy, double strength) {
    return subtractLine(Line.of(energy, strength));
  }

  /** The same for a strength with a standard deviation, which reaches the band and the bounds. */
  public static Step<Problem, Problem> subtractLine(double energy, double strength, double error) {
    return subtractLine(Line.of(energy, strength).withError(error));
  }

  private static Step<Problem, Problem> subtractLine(Line line) {
    return Stage.logged(
        "subtracting a line", Stage.QUICK, (problem, progress) -> problem.withKnownLine(line));
  }

  /** Keeps the rows with σ_R in a range; of a correlator those with τ in it, and of moments n. */
  public static Step<Problem, Problem> restrict(Interval range) {
    return Stage.logged(
        "restricting the rows",
        Stage.QUICK,
        (problem, progress) ->
            problem.withData(
                problem.data() instanceof ImaginaryTime correlator
                    ? correlator.restrict(range)
                    : problem.data() instanceof ChebyshevMoments moments
                        ? moments.restrict(range)
                        : problem.transform().restrict(range)));
  }

  /**
   * Interpolates the data to other σ_R inside their range. The errors of the original rows, stated
   * or estimated, carry over. They grow where the new rows are denser than the old, so that no
   * information is invented. A covariance is refused.
   */
  public static Step<Problem, Problem> resample(double[] sigmaR) {
    double[] points = sigmaR.clone();
    return Stage.logged(
        "resampling the rows",
        Stage.QUICK,
        (problem, progress) -> problem.withTransform(Resampling.of(problem.transform(), points)));
  }

  /** Finds the fewest lines of positive strength that have a table as their transform. */
  public static Step<Transform, LineFit> lines() {
    return Stage.logged("the fit of lines", Stage.INVERSION, LineFit::of);
  }

  /** Finds the lines that have some Chebyshev moments. */
  public static Step<ChebyshevMoments, LineFit> momentLines() {
    return Stage.logged(
        "the lines of the moments",
        Stage.INVERSION,
        (moments, progress) -> {
          MomentLines found = MomentLines.of(moments);
          return new LineFit(found.lines(), found.misfit(), found.warnings());
        });
  }

  /** The same for a correlator in imaginary time. The errors respect any covariance. */
  public static Step<ImaginaryTime, LineFit> correlatorLines() {
    return Stage.logged("the fit of lines", Stage.INVERSION, LineFit::ofCorrelator);
  }

  /** Applies a step to each item of a list, in turn. A failure names its item, counted from 1. */
  public static <A, B> Step<List<A>, List<B>> each(Step<? super A, ? extends B> step) {
    return new Stage<>(
        ITEMS * Stage.workOf(step),
        (inputs, progress) -> {
          double count = inputs.size();
          return IntStream.range(0, inputs.size())
              .<B>mapToObj(
                  k ->
                      naming(
                          "item " + (k + 1) + " of " + inputs.size(),
                          () ->
                              step.apply(inputs.get(k), progress.part(k / count, (k + 1) / count))))
              .toList();
        });
  }

  /** An exception of the user's own keeps its class, so it gets the name as a suppressed one. */
  private static <T> T naming(String item, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(item + ": " + e.getMessage(), e);
    } catch (InversionException e) {
      throw new InversionException(item + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      e.addSuppressed(new InversionException("at " + item));
      throw e;
    }
  }

  /**
   * Multiplies a result by a number other than 0, with its band, draws, lines and data. A negative
   * one gives a signed result, whose integrals still have bounds.
   */
  public static Step<Result, Result> scale(double factor) {
    Multiplication.checked(factor);
    return Stage.logged(
        "scaling", Stage.BRIEF, (result, progress) -> Multiplication.scaled(result, factor));
  }

  /**
   * Multiplies a result by a function of ω, such as a form factor, which is zero outside any range
   * that it has. The band, the draws and the lines follow, and the integrals of the product have
   * errors and bounds. The function must be finite wherever the result has strength. A folded
   * result is refused.
   */
  public static Step<Result, Result> multiply(Weight function) {
    return Stage.logged(
        "multiplying by " + function.name(),
        Stage.BRIEF,
        (result, progress) -> Multiplication.of(result, function));
  }

  /** Subtracts a result, as a {@linkplain #sum(double...) sum} with the factors 1 and −1 does. */
  public static Step<Result, Result> subtract(Result other) {
    Step<List<Result>, Result> difference = sum(1, -1);
    return new Stage<>(
        Stage.BRIEF, (result, progress) -> difference.apply(List.of(result, other), progress));
  }

  /**
   * Adds results, such as separately inverted multipoles or channels, each with its own rows,
   * threshold and lines. If all have bands these add linearly, as do the errors of lines and
   * moments, since the parts' errors may be correlated.
   */
  public static Step<List<Result>, Result> sum() {
    return Stage.logged(
        "the sum", Stage.BRIEF, (parts, progress) -> Sum.of(parts, Addition.LINEAR));
  }

  /** The same with each part {@linkplain #scale scaled} by its own factor. */
  public static Step<List<Result>, Result> sum(double... factors) {
    return scaled(factors).then(sum());
  }

  /** The same for parts whose errors are independent, and add in quadrature. */
  public static Step<List<Result>, Result> sumIndependent() {
    return Stage.logged(
        "the sum", Stage.BRIEF, (parts, progress) -> Sum.of(parts, Addition.QUADRATURE));
  }

  /** The same with each part {@linkplain #scale scaled} by its own factor. */
  public static Step<List<Result>, Result> sumIndependent(double... factors) {
    return scaled(factors).then(sumIndependent());
  }

  private static Step<List<Result>, List<Result>> scaled(double[] factors) {
    List<Step<Result, Result>> each = Arrays.stream(factors).mapToObj(Steps::scale).toList();
    return (parts, progress) -> {
      if (parts.size() != each.size()) {
        throw new InvalidInputException(
            "a sum of " + parts.size() + " results needs as many factors, not " + each.size());
      }
      return IntStream.range(0, parts.size())
          .mapToObj(k -> each.get(k).apply(parts.get(k), progress.silent()))
          .toList();
    };
  }

  /**
   * Takes the results of two or more growing bases, the smallest first. It gives the last one, with
   * its change from the one before as a further standard deviation in the band, and how they
   * converge.
   */
  public static Step<List<Result>, Series> series() {
    return Stage.logged("the series", ITEMS * Stage.BRIEF, Series::of);
  }

  /**
   * Uses one inversion below a range of energies and another above it, with a smooth change inside.
   * The range must be trusted by both.
   */
  public static Step<Problem, Result> join(
      Step<Problem, Result> nearThreshold, Step<Problem, Result> global, Interval change) {
    double work = Stage.workOf(nearThreshold) + Stage.workOf(global);
    double share = Stage.workOf(nearThreshold) / work;
    return Stage.logged(
        "the join, with its branches,",
        work,
        (problem, progress) ->
            Join.of(
                problem,
                nearThreshold.apply(problem, progress.part(0, share)),
                global.apply(problem, progress.part(share, 1)),
                change));
  }

  /** Runs several inversions on one problem. The failure of one does not stop the others. */
  public static Step<Problem, Comparison> compare(List<Inversion> inversions) {
    List<Inversion> all = List.copyOf(inversions);
    return Stage.logged(
        "the comparison",
        Math.max(Stage.QUICK, all.stream().mapToDouble(Inversion::work).sum()),
        (problem, progress) ->
            Comparison.of(
                all.stream().map(inversion -> inversion.method().name()).toList(),
                (k, part) -> all.get(k).apply(problem, part),
                progress));
  }

  /** Inverts each σ_I of a problem on its own, as a check of stability. */
  public static Step<Problem, Comparison> compareWidths(Step<Problem, Result> inversion) {
    return Stage.logged(
        "the comparison of widths",
        ITEMS * Stage.workOf(inversion),
        (problem, progress) -> {
          List<Transform> widths = problem.transform().byWidth();
          return Comparison.of(
              widths.stream().map(data -> "sigma_I=" + data.sigmaI()).toList(),
              (k, part) -> inversion.apply(problem.withTransform(widths.get(k)), part),
              progress);
        });
  }

  /**
   * Holds a result against its own input: χ² for rows; the total, the first moment and the running
   * sum for a spectrum. Every inversion ends with this step, so it is for results made otherwise.
   */
  public static Step<Result, Result> audit() {
    return audit(result -> new Auditor(threads(result)).audited(result));
  }

  static Step<Result, Result> audit(UnaryOperator<Result> auditor) {
    return Stage.logged("the audit", Stage.BRIEF, (result, progress) -> auditor.apply(result));
  }

  /** ∫ ω^order R dω with the lines, up to the end of the trusted range. */
  public static Step<Result, Moment> moment(int order) {
    return Stage.logged(
        "moment " + order,
        Stage.QUICK,
        (result, progress) -> Moments.of(result, order, 0, result.trusted().to()));
  }

  /**
   * ∫ (ω − origin)^order R dω with the lines, up to an energy. A negative order is refused if the
   * integral diverges at the origin.
   */
  public static Step<Result, Moment> moment(int order, double origin, double upTo) {
    return Stage.logged(
        "moment " + order,
        Stage.QUICK,
        (result, progress) -> Moments.of(result, order, origin, upTo));
  }

  /**
   * The integrals of a result with 1 to 2000 weights: their values, their errors and covariance
   * from the draws of its band, and the {@linkplain #bounds bounds} that its data give. A weight
   * that is not finite where there is strength, or whose integral diverges, is refused.
   */
  public static Step<Result, Integrals> integrate(List<Weight> weights) {
    return integrate(weights, true, Steps::threads);
  }

  /** The same without the bounds, which take most of the time. */
  public static Step<Result, Integrals> integrateWithoutBounds(List<Weight> weights) {
    return integrate(weights, false, Steps::threads);
  }

  static Step<Result, Integrals> integrate(
      List<Weight> weights, boolean bounded, Function<Result, Parallel> threads) {
    return Stage.logged(
        "the integrals",
        bounded ? Stage.INVERSION : Stage.BRIEF,
        Integrator.integrals(weights, bounded, threads)::apply);
  }

  /**
   * The least and the greatest integral of any non-negative response that fits the rows at 95%
   * confidence, or that shares its moments with Lanczos coefficients. The confidence holds for all
   * weights together. No inversion is needed. A weight with no range ends where the data do.
   */
  public static Step<Problem, List<Bounds>> bounds(List<Weight> weights) {
    return bounds(weights, Parallel.common());
  }

  static Step<Problem, List<Bounds>> bounds(List<Weight> weights, Parallel parallel) {
    return Stage.logged("the bounds", Stage.INVERSION, Integrator.bounds(weights, parallel)::apply);
  }

  private static Parallel threads(Result result) {
    return result.executor().map(Parallel::new).orElseGet(Parallel::common);
  }
}
