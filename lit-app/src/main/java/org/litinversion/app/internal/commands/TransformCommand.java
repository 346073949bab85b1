package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.options.SourceOptions;
import org.litinversion.app.internal.options.TableOutput;
import org.litinversion.io.Table;
import org.litinversion.io.TableWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Makes a table of L. */
@Command(
    name = "transform",
    description = "Make the transform of Lanczos coefficients, lines or a response.")
final class TransformCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input; - is standard input.")
  Path file = Path.of("-");

  @CommandLine.Option(
      names = "--from",
      required = true,
      paramLabel = "lanczos|lines|response",
      description = "What the file holds.")
  String from = "";

  @CommandLine.Option(
      names = "--sigma-i",
      paramLabel = "W",
      description = "The width; else suggested by the spacing of the lines.")
  @Nullable Double sigmaI;

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin TableOutput output = new TableOutput();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public Integer call() {
    SourceOptions.requireKind(from, List.of("lanczos", "lines", "response"));
    source.check(true);
    if (sigmaI == null && from.equals("response")) {
      throw new InvalidInputException("--from response needs --sigma-i");
    }
    output.check(List.of(file));
    source.grid();
    Input input = new Input(SourceOptions.name(file));
    Transform data;
    try {
      Table table = source.table(file, input, top.streams);
      List<Double> widths = Stream.ofNullable(sigmaI).toList();
      if (from.equals("response")) {
        data = source.transformOfCurve(table, widths.get(0), input);
      } else {
        Spectrum spectrum = source.spectrum(table, from, input);
        data = source.sampling(spectrum, widths).transform();
        input.sampled(spectrum, data, widths.isEmpty());
        input.describeTransform();
      }
    } catch (InvalidInputException e) {
      return top.report(input.name, e);
    }
    List<String> comments = input.header(top.arguments);
    input.tell(top.streams);
    output.write(top.streams, out -> TableWriter.write(data, comments, out));
    return 0;
  }
}
