package org.litinversion.validation.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Step;
import org.litinversion.report.Plot;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.internal.scores.Accuracy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All inversions on one case.
 *
 * @param background the plot of the truth alone, unless the case could not be made
 * @param results by label, cut down to the values that were scored
 */
record Round(List<Row> rows, Optional<Plot> background, Map<String, Result> results) {
  private static final Logger LOG = LoggerFactory.getLogger(Round.class);

  static Round play(
      String suite,
      Suite.Case one,
      Map<String, Step<Problem, Result>> entrants,
      Progress progress) {
    progress.report(0);
    Benchmark benchmark;
    double[] omega;
    try {
      benchmark = one.benchmark().get();
      omega = energies(benchmark);
    } catch (RuntimeException e) {
      String cause = "the case is unusable: " + cause(e);
      return new Round(
          entrants.keySet().stream().map(label -> failed(suite, one, label, 0, cause)).toList(),
          Optional.empty(),
          Map.of());
    }
    List<Row> rows = new ArrayList<>();
    Map<String, Result> results = new LinkedHashMap<>();
    double count = entrants.size();
    for (Map.Entry<String, Step<Problem, Result>> entrant : entrants.entrySet()) {
      String label = entrant.getKey();
      Progress part = progress.part(rows.size() / count, (rows.size() + 1) / count);
      part.report(0);
      LOG.info("{} on {}", label, one.name());
      long start = System.nanoTime();
      try {
        Result result = entrant.getValue().apply(benchmark.problem(), part);
        double seconds = since(start);
        Result kept = sampled(Objects.requireNonNull(result, "no result"), omega);
        Accuracy accuracy = Accuracy.of(kept, benchmark.truth(), omega);
        if (!Double.isFinite(accuracy.error() + accuracy.largestError())) {
          throw new InversionException("the error is too large to be a number");
        }
        rows.add(
            new Row(
                suite,
                one.name(),
                one.kind(),
                one.input(),
                label,
                OptionalDouble.of(accuracy.error()),
                OptionalDouble.of(accuracy.largestError()),
                accuracy.coverage(),
                accuracy.width(),
                seconds,
                Stream.concat(
                        result.warnings().stream(),
                        Folds.ofShortTruth(kept, benchmark.truth(), omega, accuracy).stream())
                    .toList(),
                Optional.empty(),
                kept.solution().resolution().map(fold -> Folds.words(fold, omega))));
        results.put(label, kept);
      } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
        // A method that is being written may fail in any of these ways.
        rows.add(failed(suite, one, label, since(start), cause(e)));
      }
    }
    Plot background =
        Plot.empty().withTitle(one.name()).withOmega(omega).withTruth("true", benchmark.truth());
    return new Round(rows, Optional.of(background), results);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** A truth that is a table is known at its own points alone. */
  private static double[] energies(Benchmark benchmark) {
    double[] omega =
        benchmark.truth() instanceof Curve table
            ? Arrays.stream(table.omega()).filter(benchmark.range()::contains).toArray()
            : Arrays.stream(benchmark.range().points(Accuracy.SAMPLES)).distinct().toArray();
    if (omega.length < 2) {
      throw new InvalidInputException("its range holds fewer than two points of the truth");
    }
    double size = Vectors.largest(benchmark.truth().at(omega));
    if (size == 0 || !Double.isFinite(size)) {
      throw new InvalidInputException(
          "its true response is "
              + (size == 0 ? "zero throughout" : "not finite in")
              + " its range");
    }
    return omega;
  }

  /** Whole results, with their draws, would fill the memory of a long run. */
  private static Result sampled(Result result, double[] omega) {
    UnaryOperator<Response> table = curve -> Curve.of(omega, curve.at(omega));
    Solution centre = Solution.of(table.apply(result.response()), result.trusted());
    Solution banded =
        result
            .band()
            .map(b -> new Band(b.kind(), table.apply(b.lower()), table.apply(b.upper()), List.of()))
            .map(centre::withBand)
            .orElse(centre);
    return Result.of(
        result.method(),
        result.problem(),
        result.solution().resolution().map(banded::foldedWith).orElse(banded),
        result.backTransform(),
        result.misfit());
  }

  /** One line on a failure. A cancellation is none, and passes through. */
  private static String cause(Throwable failure) {
    if (failure instanceof CancellationException cancelled) {
      throw cancelled;
    }
    LOG.debug("the failure in full", failure);
    boolean ours =
        failure instanceof InvalidInputException || failure instanceof InversionException;
    String message = failure.getMessage();
    return (ours && message != null && !message.isBlank() ? message : failure.toString())
        .replaceAll("\\p{Cc}+", " ");
  }

  private static Row failed(
      String suite, Suite.Case one, String label, double seconds, String cause) {
    OptionalDouble none = OptionalDouble.empty();
    return new Row(
        suite,
        one.name(),
        one.kind(),
        one.input(),
        label,
        none,
        none,
        none,
        none,
        seconds,
        List.of(),
        Optional.of(cause),
        Optional.empty());
  }

  /** The truth, and the results with some labels. */
  Plot plot(Collection<String> labels) {
    Row first = rows.get(0);
    Plot plot =
        background.orElseThrow(
            () -> new InvalidInputException(first.name() + ": " + first.failure().orElseThrow()));
    for (String label : labels) {
      plot = plot.with(label, Objects.requireNonNull(results.get(label)));
    }
    return plot;
  }
}
