package org.litinversion.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.tables.Green;
import org.litinversion.io.internal.tables.Rows;
import org.litinversion.io.internal.tables.Statements;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.Text;

/**
 * A table of numbers, read from a file as people and programs write them. Whatever cannot be read
 * with certainty is refused with an {@link InvalidInputException} that names the file and the line.
 */
public final class Table {
  private static final Pattern RECORDED_WIDTH = Pattern.compile("sigma_I = (\\S+)");

  private static final Pattern ENERGY = Pattern.compile("(?iu)(sigma|σ)_?r|omega|ω|energy");

  /** Nothing can be inverted with errors of this share of L. */
  private static final double LARGE_ERRORS = 0.4;

  /** Printed with six digits, an even grid is even to this share of a step. */
  private static final double EVEN = 1e-3;

  private final Rows rows;
  private final List<Integer> picked;

  private Table(Rows rows, List<Integer> picked) {
    this.rows = rows;
    this.picked = picked;
  }

  /**
   * Reads a file. Of BIGSTICK's {@code .res} files and KSHELL's logs, the table of strengths is
   * read.
   */
  public static Table read(Path file) {
    return read(file, Layout.standard());
  }

  /** Reads a part of a file. */
  public static Table read(Path file, Layout layout) {
    return of(file.toString(), Text.read(file), layout);
  }

  /** Reads a stream to its end; messages call it by the name. */
  public static Table read(InputStream in, String name) {
    return read(in, name, Layout.standard());
  }

  /** Reads a part of a stream. */
  public static Table read(InputStream in, String name, Layout layout) {
    return of(name, Text.read(in, name), layout);
  }

  private static Table of(String name, String text, Layout layout) {
    Table whole = new Table(layout.rows(name, text), List.of());
    return layout.columns().length == 0 ? whole : whole.columns(layout.columns());
  }

  /**
   * The norm, threshold and so on that its comments record. Only the kernel is applied without
   * asking.
   */
  public Recorded recorded() {
    return new Recorded(rows.name, comments());
  }

  /** This table with only some columns, counted from 1, in the order given. */
  public Table columns(int... numbers) {
    if (numbers.length == 0 || Arrays.stream(numbers).distinct().count() < numbers.length) {
      throw refusal("name each column once");
    }
    for (int number : numbers) {
      if (number < 1 || number > width()) {
        throw refusal("there is no column " + number + ", only 1 to " + width());
      }
    }
    return new Table(rows, Arrays.stream(numbers).mapToObj(n -> index(n - 1)).toList());
  }

  /** The titles and comments, the first 200 of them. */
  public List<String> comments() {
    return List.copyOf(rows.comments);
  }

  /** The σ_I that a comment {@code # sigma_I = 10} records. */
  public OptionalDouble sigmaI() {
    double[] widths =
        rows.comments.stream()
            .map(RECORDED_WIDTH::matcher)
            .filter(Matcher::matches)
            .mapToDouble(match -> Numbers.parse(match.group(1)))
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    if (widths.length > 1) {
      throw refusal("records several sigma_I; keep each transform in a file of its own");
    }
    return Arrays.stream(widths).findAny();
  }

  /** The transform in the columns σ_R, L and, unless absent or all zero, the error of L. */
  public Transform transform(double sigmaI) {
    requireNoSpectrum();
    refuseGreen();
    requireWidth(2, 3, "sigma_R, L and perhaps its error");
    if (sigmaI().orElse(sigmaI) != sigmaI) {
      throw refusal("records sigma_I = " + sigmaI().getAsDouble() + ", not " + sigmaI);
    }
    int[] order = distinctOrder("sigma_R");
    double[] values = column(1, order);
    boolean named =
        !picked.isEmpty() || Fields.of(rows.header).all().equals(List.of("sigma_R", "L", "error"));
    if (width() == 3 && !named && order.length > 2 && isEven(values)) {
      throw refusal("column 2 is constant or evenly spaced, so it is not L; name the columns");
    }
    Transform data =
        named(() -> Transform.of(column(0, order), sigmaI, values))
            .withKernel(recorded().kernel().orElse(Kernel.LORENTZ));
    if (width() == 2 || Arrays.stream(column(2, order)).allMatch(error -> error == 0)) {
      return data;
    }
    for (int row = 0; row < size(); row++) {
      if (value(row, 2) <= 0) {
        throw rows.refusal(
            rows.lines.get(row),
            value(row, 2) < 0 ? "the error is negative" : "the error is zero, but others are not");
      }
    }
    double[] errors = column(2, order);
    if (!named
        && Arrays.stream(errors).sum()
            > LARGE_ERRORS * Arrays.stream(values).map(Math::abs).sum()) {
      throw refusal(
          "column 3 is nearly as large as L, so it is hardly its error; name the columns");
    }
    return data.withErrors(errors);
  }

  private void refuseGreen() {
    IntPredicate negative = row -> value(row, width() - 1) < 0;
    boolean below =
        width() >= 3 && width() <= 4 && size() > 2 && IntStream.range(0, size()).allMatch(negative);
    if (picked.isEmpty()
        && (below
            || (width() == 4
                && size() > 2
                && IntStream.range(0, size()).allMatch(row -> value(row, 1) == value(0, 1))))) {
      throw refusal(
          (below ? "every row of the last column is negative" : "column 2 is constant")
              + ", so it looks like a Green's function; read it with --from green, or name the"
              + " columns");
    }
  }

  /**
   * L with its real part, from the columns σ_R, σ_I, Re G, Im G, in any convention of signs. The
   * sum of L is taken to be positive. There may be several σ_I.
   */
  public Transform green() {
    requireNoSpectrum();
    if (width() == 3) {
      return green(
          sigmaI()
              .orElseThrow(
                  () ->
                      refusal(
                          "has no column of sigma_I and records none, so --sigma-i is needed")));
    }
    requireWidth(4, 4, "sigma_R, perhaps sigma_I, Re G and Im G");
    Map<Double, List<Integer>> widths =
        IntStream.range(0, size())
            .boxed()
            .collect(Collectors.groupingBy(row -> Math.abs(value(row, 1))));
    if (widths.values().stream().anyMatch(some -> some.size() < 3)) {
      throw refusal("column 2 must be sigma_I, and the same in at least three rows");
    }
    return Transform.join(
        widths.entrySet().stream()
            .map(some -> green(some.getKey(), distinctOrder("sigma_R", some.getValue())))
            .toList());
  }

  /** The same at a width that is given, for which the columns σ_R, Re G, Im G will do. */
  public Transform green(double sigmaI) {
    requireNoSpectrum();
    Transform data = width() == 3 ? green(sigmaI, distinctOrder("sigma_R")) : green();
    if (data.byWidth().size() > 1 || data.sigmaI() != sigmaI || sigmaI().orElse(sigmaI) != sigmaI) {
      throw refusal("records another sigma_I than " + sigmaI);
    }
    return data;
  }

  private Transform green(double sigmaI, int[] order) {
    return named(
        () ->
            Green.of(
                    column(0, order),
                    sigmaI,
                    column(width() - 2, order),
                    column(width() - 1, order))
                .withKernel(recorded().kernel().orElse(Kernel.LORENTZ)));
  }

  /** The transform with a covariance matrix, whose rows and columns follow this table's rows. */
  public Transform transform(double sigmaI, Table covariance) {
    if (covariance.size() != size() || covariance.width() != size()) {
      throw covariance.refusal(
          "is %d by %d, but %s has %d rows"
              .formatted(covariance.size(), covariance.width(), rows.name, size()));
    }
    Transform data = transform(sigmaI);
    int[] order = distinctOrder("sigma_R");
    double[][] matrix = new double[order.length][];
    Arrays.setAll(matrix, i -> covariance.column(order[i], order));
    Transform full = covariance.named(() -> data.withCovariance(matrix));
    double[] deviations = full.errors().orElseThrow();
    double[] stated = data.errors().orElse(deviations);
    for (int i = 0; i < order.length; i++) {
      // Errors are often printed with only two digits.
      if (Math.abs(stated[i] / deviations[i] - 1) > 0.1) {
        throw rows.refusal(
            rows.lines.get(order[i]), "the error disagrees with the diagonal of the covariance");
      }
    }
    return full;
  }

  /** The curve in the columns ω and value. */
  public Curve curve() {
    requireNoSpectrum();
    requireWidth(2, 2, "omega and the response");
    int[] order = distinctOrder("omega");
    if (order.length < 2) {
      throw refusal("too few points: a curve needs two");
    }
    return Curve.of(column(0, order), column(1, order));
  }

  /**
   * The lines in the columns energy and strength. Every row counts, since levels may coincide. They
   * must add up to any total that the file states.
   */
  public List<Line> lines() {
    requireWidth(2, 2, "energy and strength");
    Optional<String> wrongCount = Statements.wrongCount(rows);
    if (rows.isBigstick() && wrongCount.isPresent()) {
      throw refusal(wrongCount.get());
    }
    // Of several columns of strengths, the total may belong to another.
    if (rows.width() == 2 || index(1) == rows.width() - 1) {
      Statements.requireTotal(rows, column(1, IntStream.range(0, size()).toArray()));
    }
    return IntStream.range(0, size()).mapToObj(i -> Line.of(value(i, 0), value(i, 1))).toList();
  }

  /** Reasons to think that the file is incomplete, or holds one spectrum many times. */
  public List<Warning> warnings() {
    int[] all = IntStream.range(0, size()).toArray();
    int restarts = width() == 2 ? Statements.restarts(column(0, all), column(1, all)) : 0;
    return Stream.concat(
            Statements.wrongCount(rows).stream()
                .map(
                    text ->
                        new Warning("row-count", rows.name + " " + text + "; was it cut short?")),
            Stream.of(
                    new Warning(
                        "repeated-lists",
                        "in "
                            + rows.name
                            + " the energies start again "
                            + restarts
                            + " times, with the same total each time, and all those lists are"
                            + " added. If they are the steps of one Lanczos run, keep the last with"
                            + " --skip "
                            + (rows.lines.get(lastStart()) - 1)))
                .filter(warning -> restarts > 0))
        .toList();
  }

  private int lastStart() {
    int row = size() - 1;
    while (row > 0 && value(row - 1, 0) <= value(row, 0)) {
      row--;
    }
    return row;
  }

  /** The spectrum of the {@link #alphas} and {@link #betas}, with a total strength of 1. */
  public Spectrum lanczos() {
    return Spectrum.ofLanczos(alphas(), betas());
  }

  /** The Lanczos α_i, from the columns α, β or i, α, β. */
  public double[] alphas() {
    return lanczosColumn(0);
  }

  /**
   * The Lanczos β_i, which couples rows i and i + 1. Where the first is zero, the file's β_i
   * couples rows i − 1 and i, and the zero is left out.
   */
  public double[] betas() {
    double[] betas = lanczosColumn(1);
    return betas[0] == 0 ? Arrays.copyOfRange(betas, 1, betas.length) : betas;
  }

  private double[] lanczosColumn(int k) {
    requireNoSpectrum();
    requireWidth(2, 3, "alpha and beta, perhaps after the step's number");
    if (width() == 3 && size() > 1 && value(0, 0) == -1 && value(1, 0) == -2) {
      throw refusal(
          "numbers its rows -1, -2 and so on, as BIGSTICK does after a thick restart. They are no"
              + " tridiagonal matrix, and have lost the pivot; run without a restart");
    }
    if (width() == 3 && value(0, 0) > 1) {
      throw rows.refusal(
          rows.lines.get(0),
          "the Lanczos steps are not numbered from 0 or 1, so the first are missing");
    }
    for (int row = 1; row < size() && width() == 3; row++) {
      if (value(row, 0) != value(row - 1, 0) + 1) {
        throw rows.refusal(rows.lines.get(row), "the Lanczos steps are not numbered in sequence");
      }
    }
    return column(width() - 2 + k, IntStream.range(0, size()).toArray());
  }

  /** The rows by ascending first column, with identical ones taken once. */
  private int[] distinctOrder(String axis) {
    return distinctOrder(axis, IntStream.range(0, size()).boxed().toList());
  }

  private int[] distinctOrder(String axis, List<Integer> some) {
    List<String> names = Fields.of(rows.header).all();
    if (picked.isEmpty()
        && names.size() == width()
        && !ENERGY.matcher(names.get(0)).matches()
        && ENERGY.matcher(names.get(1)).matches()) {
      throw refusal("the header puts " + axis + " second; name the columns");
    }
    List<Integer> sorted =
        some.stream().sorted(Comparator.comparingDouble(i -> value(i, 0))).toList();
    IntStream.Builder order = IntStream.builder().add(sorted.get(0));
    for (int k = 1; k < sorted.size(); k++) {
      int row = sorted.get(k);
      int before = sorted.get(k - 1);
      if (value(row, 0) != value(before, 0)) {
        order.add(row);
      } else if (IntStream.range(1, width()).anyMatch(c -> value(row, c) != value(before, c))) {
        throw rows.refusal(
            rows.lines.get(row),
            "two values for "
                + axis
                + " = "
                + value(row, 0)
                + "; the other is on line "
                + rows.lines.get(before));
      }
    }
    return order.build().toArray();
  }

  private static boolean isEven(double[] values) {
    double step = values[1] - values[0];
    return IntStream.range(2, values.length)
        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) <= EVEN * Math.abs(step));
  }

  private void requireNoSpectrum() {
    if (!rows.program.isEmpty()) {
      throw refusal(
          "is a " + rows.program + " spectrum, which must be read as lines (--from lines)");
    }
  }

  private void requireWidth(int least, int most, String expected) {
    if (width() < least || width() > most) {
      throw rows.refusal(
          rows.lines.get(0),
          "expected "
              + expected
              + ", but found "
              + width()
              + (width() == 1 ? " column" : " columns")
              + (width() > most && picked.isEmpty()
                  ? "; name the ones to use with --columns"
                  : ""));
    }
  }

  private <T> T named(Supplier<T> value) {
    try {
      return value.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(rows.name + ": " + e.getMessage(), e);
    }
  }

  private InvalidInputException refusal(String cause) {
    return new InvalidInputException(rows.name + ": " + cause);
  }

  private double[] column(int column, int[] order) {
    return Arrays.stream(order).mapToDouble(row -> value(row, column)).toArray();
  }

  private double value(int row, int column) {
    // Adding zero turns −0 into 0, which would otherwise sort apart.
    return rows.values.get(row)[index(column)] + 0.0;
  }

  private int index(int column) {
    return picked.isEmpty() ? column : picked.get(column);
  }

  private int size() {
    return rows.values.size();
  }

  private int width() {
    return picked.isEmpty() ? rows.width() : picked.size();
  }
}
