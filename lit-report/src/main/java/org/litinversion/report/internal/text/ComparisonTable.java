package org.litinversion.report.internal.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.Result;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;

/** A comparison as rows of text. At least one entry has a result. */
public record ComparisonTable(List<ResultJson.Entry> entries) {
  private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d+\\.\\d{4,}(E-?\\d+)?");

  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("inversion", "misfit", "distance", "warnings", "settings"));
    for (ResultJson.Entry entry : entries) {
      rows.add(
          entry
              .table()
              .map(table -> row(entry, table.result()))
              .orElseGet(
                  () ->
                      List.of(
                          entry.label(), "-", "-", "-", "failed: " + entry.failure().orElse(""))));
    }
    return rows;
  }

  private static List<String> row(ResultJson.Entry entry, Result result) {
    Stream<String> settings =
        result.solution().settings().stream().map(s -> s.name() + "=" + s.value());
    Stream<String> lines =
        result.lines().stream()
            .filter(l -> !result.problem().knownLines().contains(l))
            .map(l -> "line(" + l.energy() + ")=" + l.strength());
    return List.of(
        entry.label(),
        Columns.scientific(result.misfit()),
        entry.distance().isPresent() ? Columns.scientific(entry.distance().getAsDouble()) : "-",
        String.valueOf(result.warnings().size()),
        Stream.concat(lines, settings)
            .map(ComparisonTable::rounded)
            .collect(Collectors.joining(" ")));
  }

  /** Text with its long numbers cut to five digits, for people to read. */
  public static String rounded(String text) {
    return LONG_NUMBER
        .matcher(text)
        .replaceAll(
            number -> {
              BigDecimal value =
                  new BigDecimal(number.group()).round(new MathContext(5)).stripTrailingZeros();
              return value.scale() < 0 && value.scale() > -5
                  ? value.toPlainString()
                  : value.toString();
            });
  }

  /** Each warning once, after the inversions that give it. */
  public List<String> warnings() {
    Map<String, List<String>> labels = new LinkedHashMap<>();
    for (ResultJson.Entry entry : entries) {
      entry.table().stream()
          .flatMap(table -> table.result().warnings().stream())
          .forEach(
              w ->
                  labels.computeIfAbsent(w.message(), key -> new ArrayList<>()).add(entry.label()));
    }
    return labels.entrySet().stream()
        .map(e -> String.join(", ", e.getValue()) + ": " + e.getKey())
        .toList();
  }

  public Tabulation first() {
    return entries.stream().flatMap(entry -> entry.table().stream()).findFirst().orElseThrow();
  }

  public void writeResponses(Appendable out) throws IOException {
    List<String> comments = new ArrayList<>();
    first().notes().forEach(note -> comments.add(note.name() + ": " + note.text()));
    comments.addAll(Columns.align(rows()));
    warnings().forEach(warning -> comments.add("warning: " + warning));
    double[] omega = first().response().omega();
    Map<String, double[]> columns = new LinkedHashMap<>(Map.of("omega", omega));
    for (ResultJson.Entry entry : entries) {
      entry.table().ifPresent(table -> columns.put(entry.label(), table.response().values()));
    }
    TableWriter.write(comments, columns, out);
  }
}
