package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Data;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.options.PassedOn;
import org.litinversion.app.internal.options.RowOptions;
import org.litinversion.app.internal.options.SourceOptions;
import org.litinversion.app.internal.options.TableOutput;
import org.litinversion.io.Table;
import org.litinversion.io.TableWriter;
import org.litinversion.kernel.forward.Expected;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Makes a table of L, a correlator or Chebyshev moments. */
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
      description =
          "The width; else as the file records, or suggested by the spacing of the lines.")
  @Nullable Double sigmaI;

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin RowOptions rows = new RowOptions();

  @Mixin TableOutput output = new TableOutput();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public Integer call() {
    SourceOptions.requireKind(from, List.of("lanczos", "lines", "response"));
    source.check(from);
    output.check(List.of(file));
    source.grid();
    boolean other = rows.check(source, sigmaI != null);
    Input input = new Input(SourceOptions.name(file));
    Data data;
    PassedOn known;
    try {
      Table table = source.table(file, input, top.streams);
      Optional<Double> width = other ? Optional.empty() : SourceOptions.width(table, sigmaI, input);
      if (from.equals("response")) {
        data =
            other
                ? rows.data(
                    source, table, input, each -> Expected.of(source.curve(table, input), each))
                : source.transformOfCurve(
                    table,
                    width.orElseThrow(
                        () -> new InvalidInputException("--from response needs --sigma-i")),
                    input);
        known = source.passedOn(table, from, input);
      } else {
        Spectrum spectrum = source.spectrum(table, from, input);
        known = source.passedOn(table, from, input);
        if (spectrum.isLanczos()) {
          source.doubtBetas(
              table,
              known.threshold().stream().boxed().findAny(),
              known.poles().size() + known.knownLines().size(),
              input);
        }
        data =
            other
                ? rows.data(source, table, input, each -> Expected.of(spectrum, each))
                : transform(spectrum, width, table, input);
      }
    } catch (InvalidInputException e) {
      return top.report(input.name, e);
    }
    List<String> comments = new ArrayList<>(input.header(top.arguments));
    input.warnings.forEach(warning -> comments.add("warning: " + warning.message()));
    comments.addAll(known.statements());
    input.tell(top.streams);
    output.write(top.streams, out -> TableWriter.write(data, comments, out));
    return 0;
  }

  private Transform transform(Spectrum spectrum, Optional<Double> width, Table table, Input input) {
    Transform data = source.sampling(spectrum, width.stream().toList(), table, input).transform();
    input.sampled(spectrum, data, width.isEmpty());
    input.describeTransform();
    return data;
  }
}
