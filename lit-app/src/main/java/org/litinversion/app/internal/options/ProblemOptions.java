package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.app.internal.terminal.Log;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.Table;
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

  @Mixin public KnowledgeOptions knowledge = new KnowledgeOptions();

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
      paramLabel = "KIND",
      description =
          "What the file holds: a table (the default), lanczos, lines, green, samples or"
              + " chebyshev.")
  public String from = "table";

  @Mixin SourceOptions source = new SourceOptions();
  @Mixin SampleOptions samples = new SampleOptions();

  /** Whether the files hold rows, and not a spectrum. */
  public boolean isTable() {
    return from.equals("table") || isGreen() || isSamples() || isMoments();
  }

  private boolean isMoments() {
    return from.equals("chebyshev");
  }

  private boolean isSamples() {
    return from.equals("samples");
  }

  private boolean isGreen() {
    return from.equals("green");
  }

  /** Refuses what is wrong with the call itself, before any file is read. */
  public void check(List<Path> files, boolean together) {
    SourceOptions.requireKind(
        from, List.of("table", "lanczos", "lines", "green", "samples", "chebyshev"));
    Arguments.refuse(
        !isMoments() && source.interval.given().isPresent(),
        "--interval",
        "without --from chebyshev");
    if (isMoments() || source.kernel.isInTime()) {
      refuseFlagsOfL(isMoments() ? "on Chebyshev moments" : "in imaginary time");
    }
    if (!isTable() && source.kernel.isInTime()) {
      throw new InvalidInputException(
          "a spectrum is inverted as it is, or under a kernel with a width; 'lit transform' makes"
              + " its correlator");
    }
    samples.check(isSamples(), covariance != null);
    if (isMoments() && samples.count != null) {
      throw new InvalidInputException(
          "--samples is not available for Chebyshev moments; give their errors instead of a noisy"
              + " covariance");
    }
    Arguments.refuse(isSamples() && exact, "--exact", "on samples");
    Arguments.refuse(isGreen() && prefactor, "--prefactor", "on a Green's function");
    Arguments.refuse(isGreen() && covariance != null, "--covariance", "on a Green's function");
    source.check(from);
    Arguments.refuse(!isTable() && prefactor, "--prefactor", "on a transform that lit makes");
    Arguments.refuse(
        !isTable() && covariance != null, "--covariance", "on a transform that lit makes");
    Arguments.refuse(!isTable() && exact, "--exact", "on a transform that lit makes");
    Arguments.refuse(exact && covariance != null, "--exact", "with a covariance");
    knowledge.check();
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

  /** The problem of the files from one index up to another. */
  public Problem read(List<Path> files, int first, int last, Input input, Streams streams) {
    long start = System.nanoTime();
    Problem problem = problem(files, first, last, input, streams);
    Log.took("reading", input.name, start);
    return problem;
  }

  private Problem problem(List<Path> files, int first, int last, Input input, Streams streams) {
    List<Table> tables =
        files.subList(first, last + 1).stream()
            .map(
                file ->
                    isSamples()
                        ? source.tables.readSamples(file, input, streams)
                        : source.table(file, input, streams))
            .toList();
    KnowledgeOptions.Known known = knowledge.with(tables, input);
    if (!isTable()) {
      return ofSpectrum(tables.get(0), known, input);
    }
    List<Data> parts =
        IntStream.rangeClosed(first, last)
            .mapToObj(k -> data(tables.get(k - first), k, input))
            .toList();
    Data data = parts.size() == 1 ? parts.get(0) : joined(parts);
    if (data instanceof Transform table && isGreen() && !known.signed()) {
      KnowledgeOptions.requireMostlyPositive(table);
    }
    return known.statedOf(
        Problem.of(data, known.threshold().orElseGet(() -> guessed(data, input))));
  }

  /** The rows of one file, of whatever kind. */
  private Data data(Table table, int index, Input input) {
    Optional<Interval> used = source.tables.used();
    if (isMoments()) {
      ChebyshevMoments whole =
          source.moments(table, Optional.ofNullable(covariance).map(Table::read), input);
      return used.map(whole::restrict).orElse(whole);
    }
    Optional<TimeKernel> time = source.kernel.inTime(table, input);
    if (time.isPresent()) {
      refuseFlagsOfL("in imaginary time");
      Arguments.refuse(isGreen(), "--from green", "in imaginary time");
      input.unused("norm", table.recorded()::norm);
      input.unused("e0", table.recorded()::e0);
      if (isSamples()) {
        return samples.correlator(table, time.get(), source.sigmaR, used, input);
      }
      ImaginaryTime whole =
          samples.counted(time.get().read(table, Optional.ofNullable(covariance).map(Table::read)));
      return used.map(whole::restrict).orElse(whole);
    }
    Transform whole = transform(table, index, input);
    return used.map(whole::restrict).orElse(whole);
  }

  private void refuseFlagsOfL(String circumstance) {
    Arguments.refuse(!widths.isEmpty(), "--sigma-i", circumstance);
    Arguments.refuse(prefactor, "--prefactor", circumstance);
    Arguments.refuse(exact, "--exact", circumstance);
  }

  private static Transform joined(List<Data> parts) {
    if (!parts.stream().allMatch(Transform.class::isInstance)) {
      throw new InvalidInputException(
          "only tables of L can be taken together; put the rows of other data in one file");
    }
    return Transform.join(parts.stream().map(Transform.class::cast).toList());
  }

  private Transform transform(Table file, int index, Input input) {
    Kernel kernel = source.kernel.of(file, input);
    Table table = file.withKernel(kernel);
    Optional<Double> given =
        widths.isEmpty()
            ? Optional.empty()
            : Optional.of(widths.get(Math.min(index, widths.size() - 1)));
    input.unused("norm", table.recorded()::norm);
    input.unused("e0", table.recorded()::e0);
    Transform data;
    if (isSamples()) {
      data =
          samples
              .transform(table, given, source.sigmaR, source.tables.used(), input)
              .withKernel(kernel);
    } else if (isGreen()) {
      data = given.map(table::green).orElseGet(table::green);
      input.found(
          table.greenFindings(given.stream().mapToDouble(w -> w).findAny(), knowledge.signed));
    } else {
      double width = given.orElseGet(() -> TableOptions.recordedWidth(table));
      data =
          covariance == null
              ? table.transform(width)
              : samples.counted(table.transform(width, Table.read(covariance)));
      input.found(table.transformFindings());
    }
    Arguments.refuse(
        exact && data.errors().isPresent(),
        "--exact",
        "on a table with errors; --columns can leave them out");
    Transform plain = prefactor ? TableOptions.withoutPrefactor(table, data) : data;
    return exact ? plain.asExact() : plain;
  }

  /** A recorded width or kernel counts only where a flag asks for a transform of the spectrum. */
  private Sampling sampling(Spectrum lines, List<Double> chosen, Table table, Input input) {
    if (!widths.isEmpty() || source.asksForTransform()) {
      return source.sampling(lines, chosen, table, input);
    }
    if (PassedOn.readable(table::sigmaI).isPresent()
        || table.recorded().kernel().filter(own -> !own.equals(Kernel.LORENTZ)).isPresent()) {
      input.note(
          "recorded sigma_I or kernel",
          "not applied to the spectrum itself; --sigma-i or --sigma-r asks for its transform");
    }
    return source.sampling(lines, chosen, Kernel.LORENTZ);
  }

  private Problem ofSpectrum(Table table, KnowledgeOptions.Known known, Input input) {
    Spectrum lines = source.spectrum(table, from, input);
    if (lines.isLanczos()) {
      source.doubtBetas(table, known.threshold(), known.poles().size(), input);
    }
    List<Double> chosen =
        widths.isEmpty() && source.asksForTransform()
            ? SourceOptions.width(table, null, input).stream().toList()
            : widths;
    Sampling sampling =
        sampling(lines, chosen, table, input)
            .withLevels(known.poles().stream().map(pole -> pole.get(0)).toList());
    Problem problem = known.threshold().map(sampling::withThreshold).orElse(sampling).problem();
    double total = known.total().orElse(lines.total());
    input.sampled(lines, problem.transform(), chosen.isEmpty());
    if (Math.abs(total - lines.total()) > SAME_TOTAL * Math.abs(total)) {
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
    if (known.threshold().isEmpty()) {
      guessed(problem.threshold(), "just below the lowest line", input);
    }
    return known.statedOf(problem);
  }

  private static double guessed(Data data, Input input) {
    return data instanceof Transform
        ? guessed(data.range().from(), "the first sigma_R", input)
        : data instanceof ChebyshevMoments
            ? guessed(data.range().from(), "where the interval starts", input)
            : guessed(0, "the origin of the energies", input);
  }

  private static double guessed(double threshold, String where, Input input) {
    input.warnings.add(
        new Warning(
            "threshold-guessed",
            "no --threshold was given, so the response starts at " + threshold + ", " + where));
    return threshold;
  }
}
