package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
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
    List<Column> all = table.all();
    found.addAll(Scaling.warnings(rows, all));
    Optional<Column> energy = named(all, Role.ENERGY);
    Optional<Column> strength = named(all, Role.STRENGTH);
    if (table.isWhole() && energy.isPresent() && strength.isPresent()) {
      repeated(energy.get().raw(), strength.get().raw()).ifPresent(found::add);
    } else if (all.size() == 2) {
      repeated(all.get(0).raw(), all.get(1).raw()).ifPresent(found::add);
    }
    return List.copyOf(found);
  }

  private static Optional<Column> named(List<Column> all, Role role) {
    return all.stream().filter(column -> role.rank(column.name()) == 0).findFirst();
  }

  private Optional<Warning> repeated(double[] energies, double[] strengths) {
    int restarts = Statements.restarts(energies, strengths);
    int start = energies.length - 1;
    while (start > 0 && energies[start - 1] <= energies[start]) {
      start--;
    }
    return restarts == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "repeated-lists",
                "in "
                    + rows.name
                    + " the energies start again "
                    + restarts
                    + " times, with the same total each time, and all those lists are added. If"
                    + " they are the steps of one Lanczos run, keep the last with --skip "
                    + (rows.lines.get(start) - 1)));
  }
}
