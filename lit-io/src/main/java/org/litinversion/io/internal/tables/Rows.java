package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.programs.Bigstick;
import org.litinversion.io.internal.text.Numbers;

/**
 * The rows of a file, each with the number of its line, and what stands around them. A cell that is
 * no finite number is refused only when it is asked for, since its column may not be needed.
 */
public final class Rows {
  public static final int MAX_ROWS = 1_000_001;

  /** Five columns of the most rows, or a covariance of 2,236 rows. */
  static final int MAX_NUMBERS = 5 * MAX_ROWS;

  /** The number below a count of the rows, as HPhi writes the length of its source. */
  record Leading(int line, double value, boolean skipped) {}

  private record Fault(int row, String text) {}

  public final String name;

  /** The program whose line spectrum the rows are, if any. */
  final String program;

  /** What a message calls the place of a row. */
  private final String place;

  final List<double[]> values = new ArrayList<>();
  final List<Integer> lines = new ArrayList<>();
  public final Comments comments = new Comments();
  public final List<String> notes = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();

  /** For those of the warnings that have any. */
  final Map<Warning, List<Remedy>> remedies = new HashMap<>();

  /** What another program says about its table. */
  final List<String> preamble = new ArrayList<>();

  /** The imaginary parts of the rows, up to the last row that has any. */
  private final List<double[]> imaginary = new ArrayList<>();

  /** The first cell of each column that is no finite number. */
  private final Map<Integer, Fault> faults = new HashMap<>();

  /** The columns of text, counted from 0. */
  List<Integer> labels = List.of();

  Header header = Header.NONE;
  Optional<Leading> leading = Optional.empty();

  /** Whether the last row lacks its last value, which only a Lanczos run may. */
  boolean endsShort;

  Rows(String name, String program, String place) {
    this.name = name;
    this.program = program;
    this.place = place;
  }

  /** Adds a row, with its imaginary parts or none. */
  void add(int line, double[] row, double[] parts) {
    if (size() == MAX_ROWS || (size() + 1L) * row.length > MAX_NUMBERS) {
      throw refusal(
          line, "a table holds at most " + MAX_ROWS + " rows and " + MAX_NUMBERS + " numbers");
    }
    if (parts.length > 0 && Arrays.stream(parts).anyMatch(part -> part != 0)) {
      while (imaginary.size() < size()) {
        imaginary.add(new double[0]);
      }
      imaginary.add(parts);
    }
    values.add(row);
    lines.add(line);
  }

  /** Remembers what stood in a cell of the last row. */
  void fault(int column, String text) {
    faults.putIfAbsent(column, new Fault(size() - 1, text));
  }

  /** The value as it was read, or its real part; NaN for text. */
  double raw(int row, int column) {
    double[] cells = values.get(row);
    return column < cells.length ? cells[column] : Double.NaN;
  }

  double value(int row, int column) {
    return finite(raw(row, column), row, column);
  }

  double imaginary(int row, int column) {
    boolean given = row < imaginary.size() && column < imaginary.get(row).length;
    return given ? finite(imaginary.get(row)[column], row, column) : 0;
  }

  private double finite(double value, int row, int column) {
    if (Double.isFinite(value)) {
      // Adding zero turns −0 into 0, which would otherwise sort apart.
      return value + 0.0;
    }
    Fault first = faults.get(column);
    String text = column < values.get(row).length ? Double.toString(value) : "";
    throw refusal(
        lines.get(row), Numbers.fault(first != null && first.row == row ? first.text : text));
  }

  /** The largest imaginary part in a column, as a share of its largest value. */
  double imaginaryShare(int column) {
    double part =
        imaginary.stream()
            .mapToDouble(row -> column < row.length ? Math.abs(row[column]) : 0)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return part == 0
        ? 0
        : part
            / IntStream.range(0, size())
                .mapToDouble(row -> Math.abs(raw(row, column)))
                .filter(Double::isFinite)
                .reduce(part, Math::max);
  }

  /** Whether a column holds whole numbers only. */
  boolean isWhole(int column) {
    return IntStream.range(0, size()).allMatch(i -> raw(i, column) == Math.rint(raw(i, column)));
  }

  /** Whether a column counts the rows, from 0 or 1. */
  boolean counts(int column) {
    double first = raw(0, column);
    return (first == 0 || first == 1)
        && IntStream.range(0, size()).allMatch(i -> raw(i, column) == first + i);
  }

  /** Whether the rows are the line spectrum of a BIGSTICK run. */
  boolean isBigstick() {
    return program.equals(Bigstick.NAME);
  }

  int size() {
    return values.size();
  }

  int width() {
    return values.get(0).length;
  }

  InvalidInputException refusal(int line, String cause) {
    return new InvalidInputException(name + ", " + place + " " + line + ": " + cause);
  }

  InvalidInputException ragged(int line, int length) {
    return refusal(
        line,
        "the rows are ragged: " + length + " values here, " + width() + " on line " + lines.get(0));
  }
}
