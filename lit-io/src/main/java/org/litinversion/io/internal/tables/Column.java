package org.litinversion.io.internal.tables;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One column of numbers.
 *
 * @param index its place in the file, from 0
 * @param name its name, or {@link #UNNAMED}
 */
record Column(Rows rows, int index, Part part, String name) {
  static final String UNNAMED = "?";

  /** A complex column of the file is two. */
  enum Part {
    WHOLE,
    REAL,
    IMAGINARY
  }

  /** Written out, since the first generated method of any record costs every run 10 ms. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column
        && rows.equals(column.rows)
        && index == column.index
        && part == column.part
        && name.equals(column.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(index, part, name);
  }

  /** Refuses a cell that is no finite number. */
  double at(int row) {
    return part == Part.IMAGINARY ? rows.imaginary(row, index) : rows.value(row, index);
  }

  /** NaN or an infinity for such a cell. */
  double raw(int row) {
    double real = rows.raw(row, index);
    return part == Part.IMAGINARY && Double.isFinite(real) ? at(row) : real;
  }

  double[] at(int[] some) {
    return IntStream.of(some).mapToDouble(this::at).toArray();
  }

  double[] all() {
    return IntStream.range(0, rows.size()).mapToDouble(this::at).toArray();
  }

  double[] raw() {
    return IntStream.range(0, rows.size()).mapToDouble(this::raw).toArray();
  }

  /** Whether it never falls, or never rises, and is not constant. */
  boolean isSorted() {
    double sign = Math.signum(raw(rows.size() - 1) - raw(0));
    return sign != 0
        && IntStream.range(1, rows.size()).allMatch(i -> sign * (raw(i) - raw(i - 1)) >= 0);
  }

  boolean isConstant() {
    return IntStream.range(1, rows.size()).allMatch(i -> raw(i) == raw(0));
  }
}
