package org.litinversion.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Curve;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Interpolation;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.combining.Addition;
import org.litinversion.pipeline.internal.combining.Join;
import org.litinversion.pipeline.internal.combining.Sum;
import org.litinversion.pipeline.internal.diagnosis.NoiseBand;
import org.litinversion.pipeline.internal.integrals.Integrator;
import org.litinversion.pipeline.internal.integrals.Moments;

/**
 * The ready-made steps. An inversion is a step too; {@link Lit#inversion} makes one. The integrals
 * here run on the JDK's common pool, and those of a {@link Lit} on the executor that it was given.
 */
public final class Steps {
  private Steps() {}

  /** Declares a line of known strength, which every method then subtracts. */
  public static Step<Problem, Problem> subtractLine(double energy, double strength) {
    return (problem, progress) -> problem.withKnownLine(energy, strength);
  }

  /** Keeps the rows with σ_R in a range. */
  public static Step<Problem, Problem> restrict(Interval range) {
    return (problem, progress) -> problem.withTransform(problem.transform().restrict(range));
  }

  /**
   * Interpolates the data to other σ_R inside their range. The errors of the original rows, stated
   * or estimated, carry over. They grow where the new rows are denser than the old, so that no
   * information is invented. A covariance is refused.
   */
  public static Step<Problem, Problem> resample(double[] sigmaR) {
    double[] points = sigmaR.clone();
    return (problem, progress) ->
        problem.withTransform(
            Transform.join(
                withEstimatedErrors(problem.transform()).byWidth().stream()
                    .map(part -> resample(part, points))
                    .toList()));
  }

  /** Interpolated rows are smooth, so their noise could no longer be estimated from them. */
  private static Transform withEstimatedErrors(Transform data) {
    ErrorModel model = ErrorModel.of(data);
    return data.errors().isPresent() || model.relative(model.errors()) < NoiseBand.EXACT
        ? data
        : data.withErrors(model.errors());
  }

  private static Transform resample(Transform data, double[] points) {
    if (data.hasCovariance()) {
      throw new InvalidInputException("data with a covariance cannot be resampled");
    }
    if (!Arrays.stream(points).allMatch(data.range()::contains)) {
      throw new InvalidInputException("resampling cannot reach beyond the data's " + data.range());
    }
    Function<Transform, double[]> interpolated =
        part -> Interpolation.polynomial(part.sigmaR(), part.values()).at(points);
    Transform plain =
        Transform.of(points, data.sigmaI(), interpolated.apply(data)).withKernel(data.kernel());
    Transform moved = data.realPart().map(interpolated).map(plain::withRealPart).orElse(plain);
    long before = Arrays.stream(data.sigmaR()).filter(moved.range()::contains).count();
    double growth = Math.sqrt(Math.max(1, (double) points.length / Math.max(1, before)));
    return data.errors()
        .map(errors -> Vectors.scaled(growth, Curve.of(data.sigmaR(), errors).at(points)))
        .map(moved::withErrors)
        .orElse(moved);
  }

  /** Finds the fewest lines of positive strength that have a table as their transform. */
  public static Step<Transform, LineFit> lines() {
    return LineFit::of;
  }

  /** Applies a step to each item of a list, in turn. */
  public static <A, B> Step<List<A>, List<B>> each(Step<? super A, ? extends B> step) {
    return (inputs, progress) -> {
      double count = inputs.size();
      return IntStream.range(0, inputs.size())
          .<B>mapToObj(k -> step.apply(inputs.get(k), progress.part(k / count, (k + 1) / count)))
          .toList();
    };
  }

  /**
   * Adds results, such as separately inverted multipoles or channels, each with its own rows,
   * threshold and lines. If all have bands these add linearly, as do the errors of lines and
   * moments, since the parts' errors may be correlated.
   */
  public static Step<List<Result>, Result> sum() {
    return (parts, progress) -> Sum.of(parts, Addition.LINEAR);
  }

  /** The same for parts whose errors are independent, and add in quadrature. */
  public static Step<List<Result>, Result> sumIndependent() {
    return (parts, progress) -> Sum.of(parts, Addition.QUADRATURE);
  }

  /**
   * Takes the results of two or more growing bases, the smallest first. It gives the last one, with
   * its change from the one before as a further standard deviation in the band, and how they
   * converge.
   */
  public static Step<List<Result>, Series> series() {
    return Series::of;
  }

  /**
   * Uses one inversion below a range of energies and another above it, with a smooth change inside.
   * The range must be trusted by both.
   */
  public static Step<Problem, Result> join(
      Step<Problem, Result> nearThreshold, Step<Problem, Result> global, Interval change) {
    return (problem, progress) ->
        Join.of(
            problem,
            nearThreshold.apply(problem, progress.part(0, 0.5)),
            global.apply(problem, progress.part(0.5, 1)),
            change);
  }

  /** Runs several inversions on one problem. The failure of one does not stop the others. */
  public static Step<Problem, Comparison> compare(List<Inversion> inversions) {
    List<Inversion> all = List.copyOf(inversions);
    return (problem, progress) ->
        Comparison.of(
            all.stream().map(inversion -> inversion.method().name()).toList(),
            (k, part) -> all.get(k).apply(problem, part),
            progress);
  }

  /** Inverts each σ_I of a problem on its own, as a check of stability. */
  public static Step<Problem, Comparison> compareWidths(Step<Problem, Result> inversion) {
    return (problem, progress) -> {
      List<Transform> widths = problem.transform().byWidth();
      return Comparison.of(
          widths.stream().map(data -> "sigma_I=" + data.sigmaI()).toList(),
          (k, part) -> inversion.apply(problem.withTransform(widths.get(k)), part),
          progress);
    };
  }

  /**
   * Holds a result against its own input: χ² for rows; the total, the first moment and the running
   * sum for a spectrum. Every inversion ends with this step, so it is for results made otherwise.
   */
  public static Step<Result, Result> audit() {
    return (result, progress) -> Auditor.alone().audited(result);
  }

  /** ∫ ω^order R dω with the lines, up to the end of the trusted range. */
  public static Step<Result, Moment> moment(int order) {
    return (result, progress) -> Moments.of(result, order, 0, result.trusted().to());
  }

  /**
   * ∫ (ω − origin)^order R dω with the lines, up to an energy. A negative order is refused if the
   * integral diverges at the origin.
   */
  public static Step<Result, Moment> moment(int order, double origin, double upTo) {
    return (result, progress) -> Moments.of(result, order, origin, upTo);
  }

  /**
   * The integrals of a result with 1 to 2000 weights: their values, their errors and covariance
   * from the draws of its band, and the {@linkplain #bounds bounds} that its data give. A weight
   * that is not finite where there is strength, or whose integral diverges, is refused.
   */
  public static Step<Result, Integrals> integrate(List<Weight> weights) {
    return integrator().integrals(weights, true)::apply;
  }

  /** The same without the bounds, which take most of the time. */
  public static Step<Result, Integrals> integrateWithoutBounds(List<Weight> weights) {
    return integrator().integrals(weights, false)::apply;
  }

  /**
   * The least and the greatest integral of any non-negative response that fits the rows at 95%
   * confidence, or that shares its moments with Lanczos coefficients. The confidence holds for all
   * weights together. No inversion is needed. A weight with no range ends where the data do.
   */
  public static Step<Problem, List<Bounds>> bounds(List<Weight> weights) {
    return integrator().bounds(weights)::apply;
  }

  private static Integrator integrator() {
    return new Integrator(Parallel.common());
  }
}
