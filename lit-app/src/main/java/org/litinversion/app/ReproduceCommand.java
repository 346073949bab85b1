package org.litinversion.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Progress;
import org.litinversion.io.OutputFiles;
import org.litinversion.io.TableWriter;
import org.litinversion.pipeline.Comparison;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.Claim;
import org.litinversion.validation.PaperBenchmarks;
import org.litinversion.validation.Reproduction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Recomputes section IV of the paper, and runs every method on its benchmarks. */
@Command(name = "reproduce", description = "Recompute the paper's benchmarks, claims and figures.")
final class ReproduceCommand implements Callable<Integer> {
  private static final String UNTUNED =
      "Every method with no settings: the largest relative error, over 10-90 MeV on the double peak"
          + " and 35-70 MeV on the deuteron.";

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write the figures, their tables and index.html into this folder.")
  @Nullable Path folder;

  @Mixin PluginOptions plugins = new PluginOptions();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public Integer call() {
    Lit lit = plugins.lit();
    if (folder != null) {
      Destinations.createFolder(folder);
    }
    Reproduction reproduction = ProgressBar.around(top.streams, p -> Reproduction.run(lit, p));
    List<List<String>> claims = claims(reproduction);
    PrintWriter out = top.streams.out();
    Columns.align(claims).forEach(out::println);
    out.flush();
    List<List<String>> untuned = ProgressBar.around(top.streams, p -> untuned(lit, p));
    out.println("\n" + UNTUNED);
    Columns.align(untuned).forEach(out::println);
    if (folder != null) {
      out.flush();
      Optional<InversionException> obstacle = Charts.obstacle();
      if (obstacle.isPresent()) {
        throw obstacle.get();
      }
      write(folder, new PaperFigures(reproduction.results()).all(), claims, untuned);
    }
    return status(reproduction.claims());
  }

  static int status(List<Claim> claims) {
    return claims.stream().allMatch(Claim::holds) ? 0 : LitCommand.FAILED;
  }

  private static List<List<String>> claims(Reproduction reproduction) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("claim", "the paper", "ours", "verdict", "our regression bound"));
    for (Claim claim : reproduction.claims()) {
      Interval bound = claim.bound();
      String limit =
          bound.from() > 0 ? ">= " + twoDigits(bound.from()) : "<= " + twoDigits(bound.to());
      rows.add(
          List.of(
              claim.statement(),
              claim.paper(),
              twoDigits(claim.figure()),
              reproduction.verdict(claim).words(),
              limit + (claim.holds() ? " kept" : " BROKEN")));
    }
    return rows;
  }

  private static String twoDigits(double value) {
    return value > 0 && value < 1e-3
        ? Columns.scientific(value)
        : BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  private static List<List<String>> untuned(Lit lit, Progress progress) {
    List<Benchmark> benchmarks = PaperBenchmarks.all();
    List<Comparison> comparisons =
        Steps.each(Steps.compare(lit.inversions()))
            .apply(benchmarks.stream().map(Benchmark::problem).toList(), progress);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("benchmark"), lit.methods().stream().map(InversionMethod::name))
            .toList());
    for (int k = 0; k < benchmarks.size(); k++) {
      Benchmark benchmark = benchmarks.get(k);
      Stream<String> errors =
          comparisons.get(k).entries().stream()
              .map(
                  e ->
                      e.result()
                          .map(benchmark::largestRelativeError)
                          .map(Columns::scientific)
                          .orElse("failed"));
      rows.add(Stream.concat(Stream.of(benchmark.name()), errors).toList());
    }
    return rows;
  }

  private static void write(
      Path folder, List<Figure> figures, List<List<String>> claims, List<List<String>> untuned) {
    Page page =
        new Page("The benchmarks of Andreasi, Leidemann, Reiß and Schwamb")
            .paragraph(
                "Section IV of nucl-th/0503033, recomputed by lit "
                    + Version.number()
                    + ". The double peak's formula and the deuteron's input are reconstructions.")
            .heading("Claims")
            .table(claims)
            .heading("Without tuning")
            .paragraph(UNTUNED)
            .table(untuned)
            .heading("Figures")
            .figures(figures);
    try (OutputFiles files = new OutputFiles()) {
      for (int k = 0; k < figures.size(); k++) {
        Figure figure = figures.get(k);
        String stem = String.format(Locale.ROOT, "figure-%02d", k + 1);
        files.add(folder.resolve(stem + ".svg"), out -> out.write(Charts.svg(figure)));
        files.addText(folder.resolve(stem + ".dat"), out -> table(figure, out));
      }
      files.addText(folder.resolve("index.html"), out -> out.write(page.html()));
      files.commit();
    }
  }

  /** The series of each of these figures share their abscissae. */
  private static void table(Figure figure, Appendable out) throws IOException {
    Map<String, double[]> columns = new LinkedHashMap<>(Map.of("x", figure.series().get(0).x()));
    figure.series().forEach(series -> columns.put(series.name().replace(' ', '_'), series.y()));
    TableWriter.write(
        List.of(figure.title(), "x: " + figure.x().label(), "y: " + figure.y().label()),
        columns,
        out);
  }
}
