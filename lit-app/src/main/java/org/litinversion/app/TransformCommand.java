package org.litinversion.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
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

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the table here, not to standard output.")
  @Nullable Path output;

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
    Destinations.check(Stream.ofNullable(output).toList(), List.of(file));
    Optional<double[]> given = source.grid();
    Input input = new Input(SourceOptions.name(file));
    Transform data;
    try {
      Source spectrum = source.source(source.table(file, input, top.streams), from);
      List<Double> widths = Stream.ofNullable(sigmaI).toList();
      data =
          input.transform(
              spectrum, widths, given, spectrum.spectrum(List.of(), OptionalDouble.empty()));
    } catch (InvalidInputException e) {
      return top.report(input.name, e);
    }
    List<String> comments = new ArrayList<>();
    input.notes(top.arguments).forEach(note -> comments.add(note.name() + ": " + note.text()));
    input.remarks.forEach(note -> top.streams.tell(note.name() + ": " + note.text()));
    input.warnings.forEach(warning -> top.streams.tell("warning: " + warning.message()));
    top.streams.write(output, out -> TableWriter.write(data, comments, out));
    return 0;
  }
}
