package org.litinversion.validation.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.Warning;
import org.litinversion.validation.internal.scores.Statistics;

/** The ways in which rows are summed up, for the terminal and the page alike. */
record Tables(List<Row> rows) {
  private static final int WORST = 3;

  /** A failure that many cases share names this many of them; the rows have all. */
  private static final int NAMED = 5;

  /** The rows that share a key, in the order in which the keys first appear. */
  static <K> Map<K, List<Row>> grouped(List<Row> some, Function<Row, K> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  List<Section> byMethod() {
    List<Section> sections = new ArrayList<>();
    grouped(rows, Row::suite).forEach((suite, own) -> sections.add(byMethod(suite, own)));
    return sections;
  }

  private static Section byMethod(String suite, List<Row> all) {
    List<List<String>> table = new ArrayList<>();
    table.add(line("method", Statistics.HEADER, "warned", "failed", "seconds"));
    List<String> notes = new ArrayList<>();
    grouped(all, Row::method)
        .forEach(
            (method, own) -> {
              table.add(
                  line(
                      Folds.label(own),
                      statistics(own),
                      String.valueOf(count(own, Folds::warned)),
                      String.valueOf(failed(own)),
                      String.format(
                          Locale.ROOT, "%.1f", own.stream().mapToDouble(Row::seconds).sum())));
              notes.addAll(caveats(method, own));
            });
    int cases = grouped(all, Row::name).size();
    return new Section(
        "Suite " + suite + ", " + cases + (cases == 1 ? " case" : " cases"), table, notes);
  }

  /** A figure that rests on fewer cases than its neighbours must say so. */
  private static List<String> caveats(String method, List<Row> own) {
    long scored = own.size() - failed(own);
    long banded = count(own, row -> row.coverage().isPresent());
    List<String> notes = new ArrayList<>();
    if (scored > 0 && scored < own.size()) {
      notes.add(
          "The figures of %s leave out its failures: it solved %d of %d cases."
              .formatted(method, scored, own.size()));
    }
    if (banded > 0 && banded < scored) {
      notes.add(
          "The coverage and width of %s are those of its results with a band: %d of %d."
              .formatted(method, banded, scored));
    }
    if (count(own, row -> row.resolution().isPresent()) > 0) {
      notes.add(
          "Folded results of %s are held against the truth folded alike, which is easier to match."
                  .formatted(method)
              + " Their errors compare only with others of the same resolution.");
    }
    long cut = count(own, Folds::hasShortTruth);
    if (cut > 0) {
      notes.add(
          "The figures of %s are in doubt in %d of %d cases (%s): its resolution reaches beyond"
                  .formatted(method, cut, scored, Folds.SHORT_TRUTH)
              + " the table of the truth. Extend the table.");
    }
    return notes;
  }

  List<Section> byKind() {
    List<Section> sections = new ArrayList<>();
    for (List<Row> own : grouped(rows, row -> List.of(row.suite(), row.method())).values()) {
      List<List<String>> table = new ArrayList<>(List.of(line("cases", Statistics.HEADER)));
      for (Function<Row, String> key : List.<Function<Row, String>>of(Row::input, Row::kind)) {
        Map<String, List<Row>> groups = grouped(own, key);
        groups.remove("");
        groups.forEach((name, some) -> table.add(line(name, statistics(some))));
      }
      table.add(line("all", statistics(own)));
      Row first = own.get(0);
      sections.add(
          new Section(
              "Suite " + first.suite() + ", " + Folds.label(own) + " by input and by kind",
              table,
              caveats(first.method(), own)));
    }
    return sections;
  }

  List<Section> byCase() {
    List<Section> sections = new ArrayList<>();
    grouped(rows, Row::suite)
        .forEach(
            (suite, own) -> {
              String start = "Suite " + suite + ", ";
              sections.add(
                  new Section(start + "relative L2 error", matrix(own, Row::error), List.of()));
              sections.add(
                  new Section(
                      start + "largest relative error", matrix(own, Row::largestError), List.of()));
            });
    return sections;
  }

  private static List<List<String>> matrix(List<Row> all, Function<Row, OptionalDouble> figure) {
    List<List<String>> table = new ArrayList<>();
    table.add(line("case", grouped(all, Row::method).values().stream().map(Folds::label).toList()));
    grouped(all, Row::name)
        .forEach(
            (name, own) ->
                table.add(
                    line(
                        name,
                        own.stream()
                            .map(figure)
                            .map(error -> error.isPresent() ? Statistics.error(error) : "failed")
                            .toList())));
    return table;
  }

  /** A method's largest errors, and the case in which its band misses most if that is another. */
  static List<Row> worstOf(List<Row> own) {
    return Stream.concat(
            own.stream()
                .filter(row -> row.error().isPresent())
                .sorted(Comparator.comparingDouble(row -> -row.error().orElseThrow()))
                .limit(WORST),
            own.stream()
                .filter(row -> row.coverage().orElse(1) < 1)
                .min(Comparator.comparingDouble(row -> row.coverage().orElseThrow()))
                .stream())
        .distinct()
        .toList();
  }

  List<Section> worst() {
    List<Row> worst =
        grouped(rows, Row::method).values().stream().flatMap(own -> worstOf(own).stream()).toList();
    return worst.isEmpty()
        ? List.of()
        : List.of(new Section("Each method's worst cases", details(worst), List.of()));
  }

  List<List<String>> details(List<Row> some) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("method", "case", "error", "coverage", "width", "warnings"));
    boolean several = several();
    for (Row row : some) {
      table.add(
          List.of(
              Folds.label(List.of(row)),
              name(row, several),
              Statistics.error(row.error()),
              Statistics.coverage(row.coverage()),
              Statistics.width(row.width()),
              row.warnings().isEmpty()
                  ? "none"
                  : row.warnings().stream()
                      .map(Warning::code)
                      .distinct()
                      .collect(Collectors.joining(" "))));
    }
    return table;
  }

  /** Each cause once, with the methods and the cases that it struck. */
  List<Section> failures() {
    boolean several = several();
    Map<List<String>, List<String>> methods = new LinkedHashMap<>();
    List<Row> failed = rows.stream().filter(row -> row.failure().isPresent()).toList();
    for (List<Row> same : grouped(failed, row -> List.of(row.method(), row.failure())).values()) {
      String cases =
          same.stream()
                  .limit(NAMED)
                  .map(row -> name(row, several))
                  .collect(Collectors.joining(", "))
              + (same.size() > NAMED ? " and " + (same.size() - NAMED) + " more" : "");
      methods
          .computeIfAbsent(
              List.of(cases, same.get(0).failure().orElseThrow()), key -> new ArrayList<>())
          .add(same.get(0).method());
    }
    List<String> notes = new ArrayList<>();
    methods.forEach(
        (key, labels) -> notes.add(String.join(", ", labels) + " on " + String.join(": ", key)));
    return notes.isEmpty() ? List.of() : List.of(new Section("Failures", List.of(), notes));
  }

  private boolean several() {
    return rows.stream().map(Row::suite).distinct().count() > 1;
  }

  private static String name(Row row, boolean withSuite) {
    return row.name() + (withSuite ? " (" + row.suite() + ")" : "");
  }

  private static List<String> statistics(List<Row> some) {
    return Statistics.cells(
        column(some, Row::error), column(some, Row::coverage), column(some, Row::width));
  }

  private static double[] column(List<Row> some, Function<Row, OptionalDouble> figure) {
    return some.stream().map(figure).flatMapToDouble(OptionalDouble::stream).toArray();
  }

  private static long failed(List<Row> some) {
    return count(some, row -> row.failure().isPresent());
  }

  private static long count(List<Row> some, Predicate<Row> chosen) {
    return some.stream().filter(chosen).count();
  }

  private static List<String> line(String first, List<String> middle, String... last) {
    return Stream.of(Stream.of(first), middle.stream(), Stream.of(last)).flatMap(s -> s).toList();
  }
}
