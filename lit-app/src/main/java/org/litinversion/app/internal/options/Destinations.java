package org.litinversion.app.internal.options;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.app.internal.terminal.Log;
import org.litinversion.io.OutputFiles;
import org.litinversion.io.Tabulation;
import org.litinversion.report.Report;
import org.litinversion.report.internal.charts.Charts;
import picocli.CommandLine;

/** The flags that name output files. With many inputs they name folders. */
public final class Destinations {
  public static final Set<String> FLAGS =
      Set.of("--output", "--json", "--report", "--plot", "--unit");

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the table here, not to standard output.")
  public @Nullable Path table;

  @CommandLine.Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write all of it as JSON.")
  @Nullable Path json;

  @CommandLine.Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a self-contained page with plots.")
  @Nullable Path report;

  @CommandLine.Option(
      names = "--plot",
      paramLabel = "FILE.svg|png",
      description = "Write the main figure.")
  @Nullable Path plot;

  @CommandLine.Option(
      names = "--unit",
      paramLabel = "NAME",
      description = "The unit of energy, for observables and the axes of plots. --json keeps it.")
  public @Nullable String unit;

  private List<Path> all() {
    return Stream.of(table, json, report, plot).filter(Objects::nonNull).toList();
  }

  /** Whether an output holds the curve of the response, whatever the command. */
  public boolean showsTheResponse() {
    return json != null || report != null;
  }

  public void check(List<Path> inputs) {
    refuseIdleUnit();
    checkFiles(inputs);
  }

  /** The same for a command that has a use of its own for the unit. */
  public void checkFiles(List<Path> inputs) {
    if (plot != null && !plot.toString().matches("(?is).*\\.(svg|png)")) {
      throw new InvalidInputException("--plot needs a name that ends in .svg or .png, not " + plot);
    }
    check(all(), inputs);
  }

  /** Refuses outputs that cannot be written, or that would replace an input or each other. */
  public static void check(List<Path> outputs, List<Path> inputs) {
    outputs.forEach(Destinations::refuseDash);
    // The shell may have opened a file as standard input.
    OutputFiles.check(
        outputs,
        inputs.stream()
            .map(input -> SourceOptions.isStandardInput(input) ? Path.of("/dev/stdin") : input)
            .toList());
  }

  /** The destinations of each of many inputs, inside the folders that the flags name. */
  public List<Destinations> forEachOf(List<Path> files, List<Path> inputs) {
    refuseIdleUnit();
    if (all().stream().anyMatch(path -> path.toString().matches("(?is).*\\.(svg|png|html|json)"))) {
      throw new InvalidInputException(
          "with several inputs, each output names a folder, not a file");
    }
    all().forEach(Destinations::createFolder);
    List<Destinations> each = OutputNames.of(files).stream().map(this::inside).toList();
    check(each.stream().flatMap(one -> one.all().stream()).toList(), inputs);
    return each;
  }

  /** Some notes, and one of the unit, so that a stored result keeps it. */
  public List<Tabulation.Note> withUnit(List<Tabulation.Note> notes) {
    return Stream.concat(
            notes.stream(), Stream.ofNullable(unit).map(name -> new Tabulation.Note("unit", name)))
        .toList();
  }

  /** The unit that a result was stored with. */
  public static Optional<String> unitOf(Tabulation stored) {
    return stored.notes().stream()
        .filter(note -> note.name().equals("unit"))
        .map(Tabulation.Note::text)
        .findAny();
  }

  private void refuseIdleUnit() {
    Arguments.refuse(
        unit != null && report == null && plot == null && json == null,
        "--unit",
        "without a plot, a report or --json");
  }

  private static void refuseDash(Path output) {
    if (SourceOptions.isStandardInput(output)) {
      throw new InvalidInputException(
          "an output cannot be '-'; without -o, the table goes to standard output");
    }
  }

  public static void createFolder(Path folder) {
    refuseDash(folder);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          "the output " + folder + " must be a folder, and cannot be made one", e);
    }
  }

  private Destinations inside(String name) {
    Destinations one = new Destinations();
    one.table = table == null ? null : table.resolve(name + ".response");
    one.json = json == null ? null : json.resolve(name + ".json");
    one.report = report == null ? null : report.resolve(name + ".html");
    one.plot = plot == null ? null : plot.resolve(name + ".svg");
    one.unit = unit;
    return one;
  }

  /**
   * What is left to do after writing.
   *
   * @param table the table's text, if it has no file
   * @param failure why there are no pictures, if any were asked for
   */
  public record Written(String table, Optional<InversionException> failure) {}

  /** Writes all of the files or none. Only a machine that cannot draw gets the numbers alone. */
  public Written write(
      OutputFiles.TextContent asTable, OutputFiles.TextContent asJson, Report pictures) {
    long start = System.nanoTime();
    Report labelled = pictures.withUnit(Objects.requireNonNullElse(unit, ""));
    StringWriter text = new StringWriter();
    Optional<InversionException> failure =
        report == null && plot == null ? Optional.empty() : Charts.obstacle();
    try (OutputFiles files = new OutputFiles()) {
      if (table == null) {
        asTable.writeTo(text);
      } else {
        files.addText(table, asTable);
      }
      if (json != null) {
        files.addText(json, asJson);
      }
      if (report != null && failure.isEmpty()) {
        files.addText(report, out -> out.write(labelled.html()));
      }
      if (plot != null && failure.isEmpty()) {
        labelled.addTo(files, plot);
      }
      files.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Log.took("writing", "the output", start);
    return new Written(text.toString(), failure);
  }
}
