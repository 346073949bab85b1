package org.litinversion.io;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.tables.Reading;
import org.litinversion.io.internal.tables.Rows;
import org.litinversion.io.internal.tables.SampleReading;

/** Which part of a file is its table. Immutable. */
public final class Layout {
  private final List<Integer> columns;
  private final int skipped;
  private final OptionalInt block;

  private Layout(List<Integer> columns, int skipped, OptionalInt block) {
    this.columns = columns;
    this.skipped = skipped;
    this.block = block;
  }

  /** The whole file. */
  public static Layout standard() {
    return new Layout(List.of(), 0, OptionalInt.empty());
  }

  /** Only these columns, counted from 1, in this order. The others may hold text. */
  public Layout withColumns(int... numbers) {
    return new Layout(Arrays.stream(numbers).boxed().toList(), skipped, block);
  }

  /** Without the first lines of the file, whatever they hold. */
  public Layout skipping(int lines) {
    if (lines < 0) {
      throw new InvalidInputException("the number of lines to skip cannot be " + lines);
    }
    return new Layout(columns, lines, block);
  }

  /** One of the spectra of a BIGSTICK block run or a KSHELL log, counted from 1. */
  public Layout withBlock(int number) {
    return new Layout(columns, skipped, OptionalInt.of(number));
  }

  Rows rows(String name, byte[] bytes) {
    return new Reading(name, columns, skipped, block).of(bytes);
  }

  SampleReading samples(String name) {
    if (block.isPresent()) {
      throw new InvalidInputException(name + ": samples have no blocks to choose from");
    }
    return new SampleReading(name, skipped);
  }

  int[] columns() {
    return columns.stream().mapToInt(number -> number).toArray();
  }
}
