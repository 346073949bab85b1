package org.litinversion.app.internal.commands;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Limit;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.terminal.Shown;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.Growth;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Series;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;
import org.litinversion.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * What {@code invert} and {@code integrate} share: one method, and the ways to take files together.
 */
abstract class Solving extends Inverting {
  /** The inversions' share of the progress, where their results are then combined. */
  private static final double PARTS = 0.9;

  @CommandLine.Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = CompletionCommand.MethodNames.class,
      description = "The method; auto by default.")
  String method = DEFAULT_METHOD;

  @CommandLine.Option(
      names = "--sum",
      description =
          "The files are parts of one response, such as multipoles: invert each, and add them.")
  boolean sum;

  @CommandLine.Option(
      names = "--factors",
      paramLabel = "A,B,...",
      description =
          "With --sum, multiply each part by its factor; 1,-1 subtracts. One file alone is scaled.")
  @Nullable String factors;

  @CommandLine.Option(
      names = "--series",
      description =
          "The files are one response from growing bases: give the last, and how they converge.")
  boolean series;

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  /** A result as it is stored, with its pictures. */
  record Solved(Tabulation table, Report report) {}

  /** Whether all files make one result. */
  boolean isOneResult() {
    return files.size() == 1 || joint || sum || series;
  }

  /** Refuses what is wrong with the call itself. */
  void check() {
    if (Stream.of(joint, sum, series).filter(given -> given).count() > 1) {
      throw new InvalidInputException("--joint, --sum and --series exclude each other");
    }
    problem.check(files, joint);
    Arguments.refuse(
        joint && files.size() == 1 && problem.widths.size() < 2, "--joint", "on one transform");
    Arguments.refuse(
        (sum || series) && files.size() == 1, sum ? "--sum" : "--series", "on one file");
    if (sum || series) {
      Limit.RUNS.require(files.size(), InvalidInputException::new);
    }
    if (sum) {
      problem.knowledge.checkSum();
    }
    if (factors != null) {
      Arguments.refuse(files.size() > 1 && !sum, "--factors", "on several files without --sum");
      for (double factor : factors(factors)) {
        var unused = Steps.scale(factor);
      }
    }
    int energies = results.given().map(omega -> omega.length).orElse(0);
    Limit.RESAMPLED_VALUES.require(
        (long) energies * Objects.requireNonNullElse(resamples, 0),
        message -> new InvalidInputException(message).withRemedies(Remedy.Kind.OMEGA));
  }

  private double[] factors(String text) {
    return Arguments.list("--factors", text, files.size(), "one number for each file");
  }

  /** The result of one file, times any factor. */
  Result scaled(Result result) {
    return factors == null ? result : Steps.scale(factors(factors)[0]).apply(result);
  }

  Inversion inversion() {
    return configured(List.of(plugins.lit().inversion(method))).get(0);
  }

  Tabulation tabulated(Result result, Input input, List<String> arguments) {
    return input.warned(
        results.tabulator(destinations.withUnit(input.notes(arguments))).apply(result));
  }

  /** The one result of all files. */
  Solved solve(Inversion inversion, Input input, Progress progress) {
    if (!sum && !series) {
      Result result =
          inversion.apply(problem.read(files, 0, files.size() - 1, input, top.streams), progress);
      input.describeTransform(List.of(result));
      return solved(tabulated(scaled(result), input, top.arguments));
    }
    List<Input> inputs = IntStream.range(0, files.size()).mapToObj(k -> input(k, k)).toList();
    List<Result> parts =
        Parallel.common()
            .map(
                files.size(),
                progress.part(0, PARTS),
                k -> part(inversion, k, inputs.get(k), progress.silent()));
    inputs.forEach(input::absorb);
    if (sum) {
      Step<List<Result>, Result> addition =
          factors == null ? Steps.sum() : Steps.sum(factors(factors));
      return solved(
          tabulated(addition.apply(parts, progress.part(PARTS, 1)), input, top.arguments));
    }
    Series runs = Steps.series().apply(parts, progress.part(PARTS, 1));
    List<Spectrum> spectra = inputs.stream().flatMap(one -> one.spectrum.stream()).toList();
    if (runs.result().warnings().stream().noneMatch(w -> w.code().equals(Growth.CODE))) {
      Growth.warning(spectra).ifPresent(input.warnings::add);
    }
    Tabulation table = tabulated(runs.result(), input, top.arguments);
    return new Solved(table, Report.of(Shown.of(table), runs));
  }

  static Solved solved(Tabulation table) {
    return new Solved(table, Report.of(Shown.of(table)));
  }

  /** A failure names the file that caused it. */
  private Result part(Inversion inversion, int index, Input input, Progress progress) {
    try {
      Result result =
          inversion.apply(problem.read(files, index, index, input, top.streams), progress);
      input.describeTransform(List.of(result));
      return result;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          LitCommand.named(input.name, String.valueOf(e.getMessage())), e);
    } catch (InversionException e) {
      throw new InversionException(LitCommand.named(input.name, String.valueOf(e.getMessage())), e);
    }
  }

  /** What a failure of the whole is put down to; a part names itself. */
  String culprit(Input input) {
    return sum || series ? "" : input.name;
  }
}
