package org.litinversion.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Curve;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.pipeline.Comparison;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;

/**
 * Makes of a result what the command prints: the response on a grid, its moments of order 0, 1 and
 * −1, and warnings where either leaves the trusted range. Immutable.
 */
public final class Tabulator implements Step<Result, Tabulation> {
  /** ∫R, ∫ωR, and ∫R/ω as in the polarisability. */
  private static final List<Integer> ORDERS = List.of(0, 1, -1);

  private static final int LEAST_POINTS = 201;
  private static final int POINTS_PER_WIDTH = 10;

  /** A response that was drawn from lines has detail below σ_I. */
  private static final int POINTS_FROM_LINES = 501;

  /** More steps than these would serve only the first hundredth of the range. */
  private static final int MOST_FOR_THE_ONSET = 1000;

  /** A resonance too narrow for the even grid gets points at these phases. */
  private static final double[] PEAK_ANGLES = new Interval(-1.52, 1.52).points(61);

  private final double @Nullable [] omega;
  private final double origin;
  private final OptionalDouble upTo;
  private final List<Tabulation.Note> notes;

  private Tabulator(
      double @Nullable [] omega, double origin, OptionalDouble upTo, List<Tabulation.Note> notes) {
    this.omega = omega;
    this.origin = origin;
    this.upTo = upTo;
    this.notes = notes;
  }

  /** Over the trusted range, with moments about zero. */
  public static Tabulator standard() {
    return new Tabulator(null, 0, OptionalDouble.empty(), List.of());
  }

  /** At these ascending energies. */
  public Tabulator withOmega(double[] energies) {
    return new Tabulator(energies.clone(), origin, upTo, notes);
  }

  /** With ω in the moments counted from an energy. */
  public Tabulator withMomentsOrigin(double energy) {
    return new Tabulator(omega, energy, upTo, notes);
  }

  /** With the moments taken up to an energy. */
  public Tabulator withMomentsTo(double energy) {
    return new Tabulator(omega, origin, OptionalDouble.of(energy), notes);
  }

  /** With notes on where the result comes from. A report shows those named input and command. */
  public Tabulator withNotes(List<Tabulation.Note> remarks) {
    return new Tabulator(omega, origin, upTo, List.copyOf(remarks));
  }

  /** A spectrum's trusted range is cut to the span of its transform, which holds the bulk. */
  private double[] grid(List<Result> results, double from) {
    if (omega != null) {
      return omega;
    }
    Problem problem = results.get(0).problem();
    Interval range =
        new Interval(
            from,
            Math.min(
                problem.span().to(),
                results.stream().mapToDouble(r -> r.trusted().to()).min().orElseThrow()));
    int points =
        1 + (int) (POINTS_PER_WIDTH * range.length() / Scales.of(problem).typical() + 1e-6);
    if (problem.data() instanceof ImaginaryTime) {
      // A correlator sees its finest detail at the threshold.
      double fine = POINTS_PER_WIDTH * range.length() / Scales.of(problem).onset();
      points = 1 + (int) Math.min(MOST_FOR_THE_ONSET, fine);
    }
    boolean sharp = results.stream().anyMatch(result -> result.solution().spectrum().isPresent());
    return withPeaks(results, range, Math.max(sharp ? POINTS_FROM_LINES : LEAST_POINTS, points));
  }

  /** Even points, and more across each resonance that they would miss. */
  static double[] withPeaks(List<Result> results, Interval range, int points) {
    double[] even = range.points(points);
    DoubleStream peaks =
        results.stream()
            .flatMap(result -> result.solution().resonances().stream())
            .filter(peak -> peak.width() < POINTS_PER_WIDTH * (even[1] - even[0]))
            .flatMapToDouble(
                peak ->
                    Arrays.stream(PEAK_ANGLES)
                        .map(angle -> peak.energy() + peak.width() / 2 * Math.tan(angle)));
    return DoubleStream.concat(Arrays.stream(even), peaks.filter(range::contains))
        .sorted()
        .distinct()
        .toArray();
  }

  /** All results of a comparison on one grid, which ends where the first loses its trust. */
  public List<ResultJson.Entry> entries(Comparison comparison) {
    List<Result> found = comparison.entries().stream().flatMap(e -> e.result().stream()).toList();
    Tabulator shared =
        found.isEmpty() ? this : withOmega(grid(found, found.get(0).problem().threshold()));
    return comparison.entries().stream()
        .map(
            e ->
                new ResultJson.Entry(
                    e.label(), e.result().map(shared::apply), e.failure(), e.distance()))
        .toList();
  }

  @Override
  public Tabulation apply(Result found, Progress progress) {
    double[] energies = grid(List.of(found), found.trusted().from());
    double end = upTo.orElse(found.trusted().to());
    Result result = warned(found, energies, end);
    List<Tabulation.Note> all = new ArrayList<>(notes);
    List<Moment> moments = new ArrayList<>();
    for (int order : ORDERS) {
      try {
        moments.add(Steps.moment(order, origin, end).apply(result));
      } catch (InvalidInputException e) {
        if (order >= 0) {
          throw e;
        }
        all.add(new Tabulation.Note("left out", String.valueOf(e.getMessage())));
      }
    }
    return new Tabulation(result, Curve.of(energies, result.response().at(energies)), moments, all);
  }

  private static Result warned(Result found, double[] energies, double end) {
    Interval trusted = found.trusted();
    String range = "the trusted range, " + trusted.from() + " to " + trusted.to();
    Result result = found;
    if (Arrays.stream(energies)
        .anyMatch(x -> x >= found.problem().threshold() && !trusted.contains(x))) {
      result =
          result.annotated(
              s ->
                  s.withWarning(
                      "outside-trusted",
                      "omega is outside "
                          + range
                          + ", where the data do not determine the response"));
    }
    return end > trusted.to()
        ? result.annotated(
            s -> s.withWarning("moments-outside-trusted", "the moments reach beyond " + range))
        : result;
  }
}
