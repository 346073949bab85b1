package org.litinversion.app.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Progress;
import org.litinversion.io.OutputFiles;
import org.litinversion.pipeline.Lit;
import org.litinversion.report.internal.charts.Charts;
import org.litinversion.report.internal.pages.Page;
import org.litinversion.report.internal.text.Columns;
import org.litinversion.validation.Claim;
import org.litinversion.validation.Reproduction;
import org.litinversion.validation.benchmark.Contest;
import org.litinversion.validation.benchmark.Row;
import org.litinversion.validation.synthetic.Suites;

/** The tables and the page that set our figures beside the paper's. */
public final class PaperReport {
  public static final String UNTUNED =
      "Every method with no settings: the largest relative error, over 10-90 MeV on the double peak"
          + " and 35-70 MeV on the deuteron.";

  private PaperReport() {}

  public static List<List<String>> claims(Reproduction reproduction) {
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

  public static List<List<String>> untuned(Lit lit, Progress progress) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    rows.put(
        "",
        Stream.concat(Stream.of("benchmark"), lit.methods().stream().map(InversionMethod::name))
            .toList());
    for (Row row : Contest.of(lit).run(List.of(Suites.paper()), progress).rows()) {
      OptionalDouble error = row.largestError();
      rows.computeIfAbsent(row.name(), name -> new ArrayList<>(List.of(name)))
          .add(error.isPresent() ? Columns.scientific(error.getAsDouble()) : "failed");
    }
    return List.copyOf(rows.values());
  }

  /** Writes the figures, their tables and the page, as this version of lit computed them. */
  public static void write(
      Path folder, Reproduction reproduction, List<List<String>> untuned, String version) {
    Charts.requireFont();
    List<Plate> plates = new PaperFigures(reproduction.results()).all();
    Page page =
        new Page("The benchmarks of Andreasi, Leidemann, Reiß and Schwamb")
            .paragraph(
                "Section IV of nucl-th/0503033, recomputed by lit "
                    + version
                    + ". The double peak's formula and the deuteron's input are reconstructions.")
            .heading("Claims")
            .table(claims(reproduction))
            .heading("Without tuning")
            .paragraph(UNTUNED)
            .table(untuned)
            .heading("Figures")
            .figures(plates.stream().map(Plate::figure).toList());
    try (OutputFiles files = new OutputFiles()) {
      for (int k = 0; k < plates.size(); k++) {
        plates.get(k).addTo(files, folder, String.format(Locale.ROOT, "figure-%02d", k + 1));
      }
      files.addText(folder.resolve("index.html"), out -> out.write(page.html()));
      files.commit();
    }
  }
}
