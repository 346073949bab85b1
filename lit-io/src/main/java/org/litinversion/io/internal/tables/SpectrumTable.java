package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.api.Warning;

/** Reads columns as lines, or as Lanczos coefficients. */
public final class SpectrumTable {
  private final Columns table;
  private final Rows rows;

  public SpectrumTable(Columns table) {
    this.table = table;
    rows = table.rows;
  }

  public List<Line> lines() {
    table.requireWidth(2, 2, "energy and strength");
    Optional<String> wrongCount = Statements.wrongCount(rows);
    if (rows.isBigstick() && wrongCount.isPresent()) {
      throw table.refusal(wrongCount.get());
    }
    // Of several columns of strengths, the total may belong to another.
    if (rows.width() == 2 || table.index(1) == rows.width() - 1) {
      Statements.requireTotal(rows, table.column(1, IntStream.range(0, table.size()).toArray()));
    }
    return IntStream.range(0, table.size())
        .mapToObj(i -> Line.of(table.value(i, 0), table.value(i, 1)))
        .toList();
  }

  public List<Warning> warnings() {
    int[] all = IntStream.range(0, table.size()).toArray();
    int restarts =
        table.width() == 2 ? Statements.restarts(table.column(0, all), table.column(1, all)) : 0;
    List<Warning> found = new ArrayList<>();
    Statements.wrongCount(rows)
        .ifPresent(
            text ->
                found.add(
                    new Warning("row-count", rows.name + " " + text + "; was it cut short?")));
    if (restarts > 0) {
      found.add(
          new Warning(
              "repeated-lists",
              "in "
                  + rows.name
                  + " the energies start again "
                  + restarts
                  + " times, with the same total each time, and all those lists are added. If they"
                  + " are the steps of one Lanczos run, keep the last with --skip "
                  + (rows.lines.get(lastStart()) - 1)));
    }
    return List.copyOf(found);
  }

  private int lastStart() {
    int row = table.size() - 1;
    while (row > 0 && table.value(row - 1, 0) <= table.value(row, 0)) {
      row--;
    }
    return row;
  }

  public double[] lanczosColumn(int k) {
    table.requireNoSpectrum();
    table.requireWidth(2, 3, "alpha and beta, perhaps after the step's number");
    if (table.width() == 3
        && table.size() > 1
        && table.value(0, 0) == -1
        && table.value(1, 0) == -2) {
      throw table.refusal(
          "numbers its rows -1, -2 and so on, as BIGSTICK does after a thick restart. They are no"
              + " tridiagonal matrix, and have lost the pivot; run without a restart");
    }
    if (table.width() == 3 && table.value(0, 0) > 1) {
      throw rows.refusal(
          rows.lines.get(0),
          "the Lanczos steps are not numbered from 0 or 1, so the first are missing");
    }
    for (int row = 1; row < table.size() && table.width() == 3; row++) {
      if (table.value(row, 0) != table.value(row - 1, 0) + 1) {
        throw rows.refusal(rows.lines.get(row), "the Lanczos steps are not numbered in sequence");
      }
    }
    return table.column(table.width() - 2 + k, IntStream.range(0, table.size()).toArray());
  }
}
