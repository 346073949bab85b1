package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.api.Remedy;
import org.litinversion.api.Warning;

/** Reads columns as lines. */
public final class SpectrumTable {
  private final Columns table;
  private final Rows rows;

  public SpectrumTable(Columns table) {
    this.table = table;
    rows = table.rows;
  }

  public List<Line> lines() {
    Map<Role, Column> roles = table.as(Form.LINES);
    Column energy = Columns.of(roles, Role.ENERGY);
    Column strength = Columns.of(roles, Role.STRENGTH);
    Optional<String> wrongCount = Statements.wrongCount(rows);
    if (rows.isBigstick() && wrongCount.isPresent()) {
      throw table.refusal(wrongCount.get());
    }
    // Of several columns of strengths, the total may belong to another than the chosen one.
    if (table.isWhole() || rows.width() == 2 || strength.index() == rows.width() - 1) {
      Statements.requireTotal(rows, strength.all());
    }
    return IntStream.range(0, table.size())
        .mapToObj(i -> Line.of(energy.at(i), strength.at(i)))
        .toList();
  }

  public List<Warning> warnings() {
    List<Warning> found = new ArrayList<>(rows.warnings);
    Statements.wrongCount(rows)
        .ifPresent(
            text ->
                found.add(
                    new Warning("row-count", rows.name + " " + text + "; was it cut short?")));
    found.addAll(Scaling.warnings(rows, table.all()));
    repeated().map(this::warning).ifPresent(found::add);
    return List.copyOf(found);
  }

  public List<Remedy> remedies(Warning warning) {
    return repeated()
        .filter(lists -> warning(lists).equals(warning))
        .map(lists -> List.of(Remedy.of(Remedy.Kind.SKIP, lists.above)))
        .orElse(rows.remedies.getOrDefault(warning, List.of()));
  }

  /** Lists that start again, and the number of lines above the last of them. */
  private record Repeated(int restarts, int above) {}

  private Optional<Repeated> repeated() {
    List<Column> all = table.all();
    Optional<Column> energy = named(all, Role.ENERGY);
    Optional<Column> strength = named(all, Role.STRENGTH);
    if (table.isWhole() && energy.isPresent() && strength.isPresent()) {
      return repeated(energy.get().raw(), strength.get().raw());
    }
    return all.size() == 2 ? repeated(all.get(0).raw(), all.get(1).raw()) : Optional.empty();
  }

  private static Optional<Column> named(List<Column> all, Role role) {
    return all.stream().filter(column -> role.rank(column.name()) == 0).findFirst();
  }

  private Optional<Repeated> repeated(double[] energies, double[] strengths) {
    int restarts = Statements.restarts(energies, strengths);
    int start = energies.length - 1;
    while (start > 0 && energies[start - 1] <= energies[start]) {
      start--;
    }
    return restarts == 0
        ? Optional.empty()
        : Optional.of(new Repeated(restarts, rows.lines.get(start) - 1));
  }

  private Warning warning(Repeated lists) {
    return new Warning(
        "repeated-lists",
        "in "
            + rows.name
            + " the energies start again "
            + lists.restarts
            + " times, with the same total each time, and all those lists are added. If"
            + " they are the steps of one Lanczos run, keep the last: skip the first "
            + lists.above
            + " lines");
  }
}
