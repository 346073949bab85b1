package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.FittedLine;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.options.KernelOption;
import org.litinversion.app.internal.options.SourceOptions;
import org.litinversion.app.internal.options.TableOptions;
import org.litinversion.app.internal.options.TableOutput;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.io.Table;
import org.litinversion.io.TableWriter;
import org.litinversion.pipeline.LineFit;
import org.litinversion.pipeline.Steps;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Lists the lines behind a table of L. */
@Command(
    name = "lines",
    description = "Find the lines behind a precise table of L, with their errors.")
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

  @Mixin KernelOption kernel = new KernelOption();
  @Mixin TableOptions tables = new TableOptions();
  @Mixin TableOutput output = new TableOutput();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public Integer call() {
    var unused = kernel.given();
    output.check(List.of(file));
    Input input = new Input(SourceOptions.name(file));
    LineFit fit;
    try {
      Table read = tables.read(file, input, top.streams);
      Table table = read.withKernel(kernel.of(read, input));
      Transform whole =
          table.transform(sigmaI == null ? TableOptions.recordedWidth(table) : sigmaI);
      Transform data = tables.used().map(whole::restrict).orElse(whole);
      input.found(table.transformFindings());
      fit =
          ProgressBar.around(
              top.streams,
              p ->
                  Steps.lines()
                      .apply(prefactor ? TableOptions.withoutPrefactor(table, data) : data, p));
    } catch (InvalidInputException e) {
      return top.report(input.name, e);
    }
    input.warnings.addAll(fit.warnings());
    List<String> comments = new ArrayList<>(input.header(top.arguments));
    comments.add("misfit: " + fit.misfit() + " of L");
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
