package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.io.internal.text.Text;

/** Gives each role of a form its column: by name where the names allow it, and else by order. */
final class Naming {
  /** No role has more ranks of names. */
  private static final int RANKS = 3;

  private final Form form;
  private final Rows rows;
  private final List<Column> columns;

  /** Whether the names are surely names, and not the words of a title. */
  private final boolean sure;

  Naming(Form form, Rows rows, List<Column> all) {
    this.form = form;
    this.rows = rows;
    columns =
        form == Form.LANCZOS || form == Form.MOMENTS
            ? all
            : all.stream().filter(column -> !isIndex(column)).toList();
    sure =
        rows.header.sure()
            || all.stream().anyMatch(column -> column.part() != Column.Part.WHOLE)
            || all.stream().allMatch(column -> Role.isKnown(column.name()));
  }

  private boolean isIndex(Column column) {
    return Role.INDEX.rank(column.name()) == 0 && rows.isWhole(column.index());
  }

  /** The roles, or none if the names say nothing and the order must decide. */
  Optional<Map<Role, Column>> roles() {
    Map<Role, Column> named = named(form, RANKS);
    if (named.keySet().containsAll(form.required)) {
      return Optional.of(inOrder(named).orElseGet(() -> completed(named)));
    }
    Map<Role, Column> certain = named(form, 1);
    Optional<Map<Role, Column>> ordered = inOrder(certain);
    if (ordered.isPresent()) {
      return ordered;
    }
    if (!sure) {
      refuseLaterPosition(certain);
      return Optional.empty();
    }
    List<Role> missing = form.required.stream().filter(r -> !certain.containsKey(r)).toList();
    List<Column> spare =
        columns.stream().filter(c -> !certain.containsValue(c) && !isTaken(c)).toList();
    if (spare.size() != missing.size()) {
      if (certain.isEmpty() && spare.size() == columns.size()) {
        return Optional.empty();
      }
      throw missing(
          missing.stream().filter(role -> !named.containsKey(role)).findFirst().orElseThrow());
    }
    IntStream.range(0, spare.size()).forEach(k -> certain.put(missing.get(k), spare.get(k)));
    return Optional.of(completed(certain));
  }

  /** The columns with names of the first ranks. A role that is only optional needs the first. */
  private Map<Role, Column> named(Form kind, int ranks) {
    Map<Role, Column> found = new EnumMap<>(Role.class);
    for (int rank = 0; rank < ranks; rank++) {
      assign(found, kind.required, rank);
      assign(found, rank == 0 ? kind.optional : List.of(), rank);
    }
    return found;
  }

  private void assign(Map<Role, Column> found, List<Role> roles, int rank) {
    for (Role role : roles) {
      columns.stream()
          .filter(column -> role.rank(column.name()) == rank && !found.containsValue(column))
          .findFirst()
          .ifPresent(column -> found.putIfAbsent(role, column));
    }
  }

  /** The usual order, if it agrees with the names. */
  private Optional<Map<Role, Column>> inOrder(Map<Role, Column> named) {
    return form.order(columns.size())
        .map(order -> zip(order, columns))
        .filter(all -> all.entrySet().containsAll(named.entrySet()))
        .filter(
            all ->
                !sure
                    || all.entrySet().stream()
                        .allMatch(
                            e ->
                                e.getKey().rank(e.getValue().name()) >= 0
                                    || !isTaken(e.getValue())));
  }

  static Map<Role, Column> zip(List<Role> order, List<Column> columns) {
    Map<Role, Column> all = new EnumMap<>(Role.class);
    IntStream.range(0, order.size()).forEach(k -> all.put(order.get(k), columns.get(k)));
    return all;
  }

  /** Whether the name of a column surely means some role. */
  private boolean isTaken(Column column) {
    return (Role.INDEX.rank(column.name()) > 0 && rows.counts(column.index()))
        || Arrays.stream(Role.values()).anyMatch(role -> role.rank(column.name()) == 0);
  }

  /** With the optional roles, unless a role has two columns. */
  private Map<Role, Column> completed(Map<Role, Column> found) {
    found.forEach(
        (role, column) -> {
          int rank = role.rank(column.name());
          for (Column other : columns) {
            if (rank >= 0 && role.rank(other.name()) == rank && !found.containsValue(other)) {
              throw refusal(
                      "the columns %d and %d may both be %s; choose the columns"
                          .formatted(column.index() + 1, other.index() + 1, role.words))
                  .withRemedies(Remedy.Kind.COLUMNS);
            }
          }
        });
    assign(found, form.optional, 1);
    return found;
  }

  private void refuseLaterPosition(Map<Role, Column> named) {
    Role axis = form.required.get(0);
    Column column = named.get(axis);
    if (column != null
        && column.index() > columns.get(0).index()
        && form != Form.LANCZOS
        && !columns.get(0).isSorted()) {
      throw refusal(
          "the header puts "
              + axis.words
              + " in column "
              + (column.index() + 1)
              + "; name the columns");
    }
  }

  private InvalidInputException missing(Role role) {
    List<Form> others = new ArrayList<>(List.of(Form.values()));
    others.remove(form);
    Optional<Form> suited =
        others.stream()
            .filter(other -> named(other, 1).keySet().containsAll(other.required))
            .findFirst();
    return refusal(
            "its columns are named "
                + Stream.concat(
                        rows.header.names().stream(),
                        rows.header.names().isEmpty()
                            ? columns.stream().map(Column::name)
                            : Stream.empty())
                    .map(name -> "'" + Text.excerpt(name) + "'")
                    .limit(Form.GREEN.widest() * 2L)
                    .collect(Collectors.joining(", "))
                + ", and none of them is "
                + role.words
                + suited
                    .map(other -> "; read it as " + other.title)
                    .orElse("; if the names mislead, choose the columns"))
        .withRemedies(suited.map(other -> other.remedy).orElse(Remedy.Kind.COLUMNS));
  }

  private InvalidInputException refusal(String cause) {
    return new InvalidInputException(rows.name + ": " + cause);
  }
}
