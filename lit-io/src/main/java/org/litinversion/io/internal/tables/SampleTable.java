package org.litinversion.io.internal.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Samples;

/** A table whose rows are successive samples. */
public final class SampleTable {
  private final Columns table;

  public SampleTable(Columns table) {
    this.table = table;
  }

  /** The number of values in a sample. */
  public int points() {
    return table.all().size();
  }

  public Samples samples() {
    table.requireWholeRows();
    Rows rows = table.rows;
    List<Column> columns = table.all();
    if (columns.stream().anyMatch(column -> column.part() != Column.Part.WHOLE)) {
      throw table.refusal("a sample must be real; save the real part");
    }
    int[] taken = columns.stream().mapToInt(Column::index).toArray();
    double[][] values = new double[rows.size()][taken.length];
    for (int row = 0; row < values.length; row++) {
      for (int k = 0; k < taken.length; k++) {
        values[row][k] = rows.value(row, taken[k]);
      }
    }
    // Only here is a column known by its number in the file.
    for (int k = 0; values.length > 1 && k < taken.length; k++) {
      int at = k;
      if (IntStream.range(1, values.length).allMatch(row -> values[row][at] == values[0][at])) {
        throw table.refusal(
            "column "
                + (taken[k] + 1)
                + " of the samples is constant, so it has no error. Use only the other columns; if"
                + " it is the total strength, state it as the known total");
      }
    }
    try {
      return Samples.of(values);
    } catch (InvalidInputException e) {
      throw table.refusal(String.valueOf(e.getMessage()));
    }
  }
}
