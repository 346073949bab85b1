package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.FittedLine;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.options.IntervalOption;
import org.litinversion.app.internal.options.KernelOption;
import org.litinversion.app.internal.options.SampleOptions;
import org.litinversion.app.internal.options.SourceOptions;
import org.litinversion.app.internal.options.TableOptions;
import org.litinversion.app.internal.options.TableOutput;
import org.litinversion.app.internal.options.TimeKernel;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.io.Table;
import org.litinversion.io.TableWriter;
import org.litinversion.pipeline.LineFit;
import org.litinversion.pipeline.Steps;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Lists the lines behind a table of L, a correlator or Chebyshev moments. */
@Command(
    name = "lines",
    description =
        "Find the lines behind a precise table of L, a correlator or moments, with errors.")
final class LinesCommand implements Callable<Integer> {
  @CommandLine.Parameters(paramLabel = "FILE", description = "The table; - is standard input.")
  Path file = Path.of("-");

  @CommandLine.Option(
      names = "--sigma-i",
      paramLabel = "W",
      description = "The width, unless the file records it.")
  @Nullable Double sigmaI;

  @CommandLine.Option(names = "--prefactor", description = "The file holds sigma_I/pi times L.")
  boolean prefactor;

  @CommandLine.Option(
      names = "--from",
      paramLabel = "table|samples|chebyshev",
      description = "What the file holds; a table by default.")
  String from = "table";

  @CommandLine.Option(
      names = "--sigma-r",
      paramLabel = "FROM:TO:STEP",
      description = "The grid of samples of L.")
  @Nullable String sigmaR;

  @CommandLine.Option(
      names = "--covariance",
      paramLabel = "FILE",
      description = "The covariance matrix of the rows of a correlator or of moments.")
  @Nullable Path covariance;

  @Mixin SampleOptions samples = new SampleOptions();
  @Mixin KernelOption kernel = new KernelOption();
  @Mixin IntervalOption interval = new IntervalOption();
  @Mixin TableOptions tables = new TableOptions();
  @Mixin TableOutput output = new TableOutput();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  private boolean isSamples() {
    return from.equals("samples");
  }

  private boolean isMoments() {
    return from.equals("chebyshev");
  }

  private void check() {
    SourceOptions.requireKind(from, List.of("table", "samples", "chebyshev"));
    if (isMoments()) {
      String circumstance = "on Chebyshev moments";
      kernel.refuse(circumstance);
      Arguments.refuse(sigmaI != null, "--sigma-i", circumstance);
      Arguments.refuse(prefactor, "--prefactor", circumstance);
    } else {
      Arguments.refuse(interval.given().isPresent(), "--interval", "without --from chebyshev");
    }
    samples.check(isSamples(), covariance != null);
    Arguments.refuse(!isSamples() && sigmaR != null, "--sigma-r", "without --from samples");
    var unused = kernel.given();
    output.check(Stream.concat(Stream.of(file), Stream.ofNullable(covariance)).toList());
  }

  private Data read(Input input) {
    Table table =
        isSamples()
            ? tables.readSamples(file, input, top.streams)
            : tables.read(file, input, top.streams);
    if (isMoments()) {
      input.unused("norm", table.recorded()::norm);
      input.unused("e0", table.recorded()::e0);
      Interval where = interval.of(table, input);
      ChebyshevMoments whole =
          covariance == null
              ? table.chebyshev(where)
              : table.chebyshev(where, Table.read(covariance));
      return tables.used().map(whole::restrict).orElse(whole);
    }
    Optional<TimeKernel> time = kernel.inTime(table, input);
    return time.isPresent() ? correlator(table, time.get(), input) : transform(table, input);
  }

  private ImaginaryTime correlator(Table table, TimeKernel time, Input input) {
    Arguments.refuse(sigmaI != null, "--sigma-i", "in imaginary time");
    Arguments.refuse(prefactor, "--prefactor", "in imaginary time");
    if (isSamples()) {
      return samples.correlator(table, time, sigmaR, tables.used(), input);
    }
    ImaginaryTime whole =
        samples.counted(time.read(table, Optional.ofNullable(covariance).map(Table::read)));
    return tables.used().map(whole::restrict).orElse(whole);
  }

  private Transform transform(Table read, Input input) {
    Arguments.refuse(covariance != null, "--covariance", "on the lines of a table of L");
    Kernel chosen = kernel.of(read, input);
    Table table = read.withKernel(chosen);
    Transform data;
    if (isSamples()) {
      data =
          samples
              .transform(table, Optional.ofNullable(sigmaI), sigmaR, tables.used(), input)
              .withKernel(chosen);
    } else {
      Transform whole =
          table.transform(sigmaI == null ? TableOptions.recordedWidth(table) : sigmaI);
      data = tables.used().map(whole::restrict).orElse(whole);
      input.found(table.transformFindings());
    }
    return prefactor ? TableOptions.withoutPrefactor(table, data) : data;
  }

  @Override
  public Integer call() {
    check();
    Input input = new Input(SourceOptions.name(file));
    LineFit fit;
    Data data;
    try {
      data = read(input);
      fit =
          ProgressBar.around(
              top.streams,
              p ->
                  data instanceof ImaginaryTime correlator
                      ? Steps.correlatorLines().apply(correlator, p)
                      : data instanceof ChebyshevMoments moments
                          ? Steps.momentLines().apply(moments, p)
                          : Steps.lines().apply((Transform) data, p));
    } catch (InvalidInputException e) {
      return top.report(input.name, e);
    }
    input.warnings.addAll(fit.warnings());
    List<String> comments = new ArrayList<>(input.header(top.arguments));
    comments.add("misfit: " + fit.misfit() + " of " + Terms.values(data));
    input.warnings.forEach(warning -> comments.add("warning: " + warning.message()));
    input.tell(top.streams);
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("energy", fit.lines().stream().mapToDouble(FittedLine::energy).toArray());
    columns.put("strength", fit.lines().stream().mapToDouble(FittedLine::strength).toArray());
    columns.put(
        "energy_error", fit.lines().stream().mapToDouble(FittedLine::energyError).toArray());
    columns.put(
        "strength_error", fit.lines().stream().mapToDouble(FittedLine::strengthError).toArray());
    output.write(top.streams, out -> TableWriter.write(comments, columns, out));
    return 0;
  }
}
