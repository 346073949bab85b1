package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.Table;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.forward.Sampling;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The flags that turn files into a problem. */
public final class ProblemOptions {
  /** A sum rule that is quoted with three digits meets the spectrum's total to this share. */
  private static final double SAME_TOTAL = 0.01;

  @CommandLine.Option(
      names = "--sigma-i",
      split = ",",
      paramLabel = "W[,W...]",
      hideParamSyntax = true,
      description =
          "The width: one for all files or one for each. Not needed if a file records it.")
  public List<Double> widths = new ArrayList<>();

  @CommandLine.Option(
      names = "--threshold",
      paramLabel = "E",
      description = "R is zero below this; else guessed, with a warning.")
  @Nullable Double threshold;

  @CommandLine.Option(
      names = "--threshold-exponent",
      paramLabel = "P",
      description = "R rises as (omega - threshold)^P.")
  @Nullable Double exponent;

  @CommandLine.Option(
      names = "--pole",
      paramLabel = "E[:STRENGTH]",
      description = "A discrete line, fitted unless its strength is given. Repeatable.")
  List<String> poles = new ArrayList<>();

  @CommandLine.Option(names = "--signed", description = "The response may be negative.")
  boolean signed;

  @CommandLine.Option(
      names = "--total",
      paramLabel = "S",
      description = "The known total strength, lines and the tail included.")
  @Nullable Double total;

  @CommandLine.Option(
      names = "--covariance",
      paramLabel = "FILE",
      description = "The covariance matrix of the file's rows.")
  public @Nullable Path covariance;

  @CommandLine.Option(
      names = "--exact",
      description =
          "The table is exact to its last digit: none of its structure is noise or ripple.")
  boolean exact;

  @CommandLine.Option(names = "--prefactor", description = "The file holds sigma_I/pi times L.")
  boolean prefactor;

  @CommandLine.Option(
      names = "--from",
      paramLabel = "table|lanczos|lines",
      description = "What the file holds; a table of L by default.")
  public String from = "table";

  @Mixin SourceOptions source = new SourceOptions();

  private boolean isTable() {
    return from.equals("table");
  }

  /** Refuses what is wrong with the call itself, before any file is read. */
  public void check(List<Path> files, boolean together) {
    SourceOptions.requireKind(from, List.of("table", "lanczos", "lines"));
    source.check(!isTable());
    Arguments.refuse(!isTable() && prefactor, "--prefactor", "on a transform that lit makes");
    Arguments.refuse(
        !isTable() && covariance != null, "--covariance", "on a transform that lit makes");
    Arguments.refuse(!isTable() && exact, "--exact", "on a transform that lit makes");
    Arguments.refuse(exact && covariance != null, "--exact", "with a covariance");
    poles();
    if (files.stream().filter(SourceOptions::isStandardInput).count() > 1) {
      throw new InvalidInputException("standard input can be read only once");
    }
    if (isTable() && widths.size() > 1 && widths.size() != files.size()) {
      throw new InvalidInputException("--sigma-i needs one value, or one for each file");
    }
    if (together && files.size() > 1 && (covariance != null || !isTable())) {
      throw new InvalidInputException(
          "only plain tables can be taken together; for a spectrum, give one file and several"
              + " widths");
    }
  }

  private List<double[]> poles() {
    return poles.stream()
        .map(p -> Arguments.numbers("--pole", "E or E:STRENGTH", p, 1, 2))
        .toList();
  }

  /** The problem of the files from one index up to another. */
  public Problem read(List<Path> files, int first, int last, Input input, Streams streams) {
    if (!isTable()) {
      return ofSpectrum(
          source.spectrum(source.table(files.get(first), input, streams), from), input);
    }
    List<Transform> parts = new ArrayList<>();
    for (int k = first; k <= last; k++) {
      parts.add(transform(source.table(files.get(k), input, streams), k));
    }
    Transform data = Transform.join(parts);
    return stated(
        Problem.of(
            data,
            threshold != null
                ? threshold
                : guessed(data.range().from(), "the first sigma_R", input)));
  }

  private Transform transform(Table table, int index) {
    double width =
        widths.isEmpty()
            ? TableOptions.recordedWidth(table)
            : widths.get(Math.min(index, widths.size() - 1));

    Transform data =
        covariance == null
            ? table.transform(width)
            : table.transform(width, Table.read(covariance));
    Arguments.refuse(
        exact && data.errors().isPresent(),
        "--exact",
        "on a table with errors; --columns can leave them out");
    Transform plain = prefactor ? TableOptions.withoutPrefactor(table, data) : data;
    return exact ? plain.asExact() : plain;
  }

  private Problem ofSpectrum(Spectrum lines, Input input) {
    Sampling sampling =
        source.sampling(lines, widths).withLevels(poles().stream().map(pole -> pole[0]).toList());
    Problem problem = (threshold == null ? sampling : sampling.withThreshold(threshold)).problem();
    input.sampled(lines, problem.transform(), widths.isEmpty());
    if (total != null && Math.abs(total - lines.total()) > SAME_TOTAL * Math.abs(total)) {
      input.warnings.add(
          new Warning(
              "total-mismatch",
              String.format(
                  Locale.ROOT,
                  "the spectrum holds a strength of %.5g, but --total is %.5g; --norm scales the"
                      + " spectrum",
                  lines.total(),
                  total)));
    }
    if (threshold == null) {
      guessed(problem.threshold(), "just below the lowest line", input);
    }
    return stated(problem);
  }

  private static double guessed(double threshold, String where, Input input) {
    input.warnings.add(
        new Warning(
            "threshold-guessed",
            "no --threshold was given, so the response starts at " + threshold + ", " + where));
    return threshold;
  }

  /** The problem with all that the flags state about its response. */
  private Problem stated(Problem bare) {
    Problem problem = bare;
    for (double[] pole : poles()) {
      problem =
          pole.length == 1 ? problem.withPole(pole[0]) : problem.withKnownLine(pole[0], pole[1]);
    }
    problem = exponent == null ? problem : problem.withThresholdExponent(exponent);
    problem = total == null ? problem : problem.withTotal(total);
    if (!signed) {
      requirePositive(problem.transform());
    }
    return signed ? problem.asSigned() : problem;
  }

  /** No response that is nowhere negative has a transform that is clearly negative somewhere. */
  private static void requirePositive(Transform data) {
    if (Arrays.stream(data.values()).allMatch(value -> value >= 0)) {
      return;
    }
    double[] errors = ErrorModel.of(data).errors();
    for (int i = 0; i < errors.length; i++) {
      if (data.value(i) < -5 * errors[i]) {
        throw new InvalidInputException(
            "L is negative at sigma_R = "
                + data.sigmaR(i)
                + "; a response that changes sign needs --signed");
      }
    }
  }
}
