package org.litinversion.io.internal.tables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.programs.Listing;
import org.litinversion.io.internal.programs.Npy;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Text;

/** Finds the table in a file: an array, a known program's spectrum, or rows of text. */
public final class Reading {
  private final String name;
  private final List<Integer> columns;
  private final int skipped;
  private final OptionalInt block;

  /** Of a file in which only some columns need be numbers, if any are named. */
  public Reading(String name, List<Integer> columns, int skipped, OptionalInt block) {
    this.name = name;
    this.columns = columns;
    this.skipped = skipped;
    this.block = block;
  }

  public Rows of(byte[] bytes) {
    if (Npy.wrote(bytes)) {
      refuseBlock();
      return ofArray(Npy.of(name, bytes, Rows.MAX_NUMBERS));
    }
    String text = Text.of(bytes, name);
    List<Listing> listings = skipped > 0 ? List.of() : Listing.in(name, text);
    if (!listings.isEmpty()) {
      return RowScanner.of(name, chosen(listings));
    }
    refuseBlock();
    return belowCount(text).orElseGet(() -> ofText(text, skipped));
  }

  private void refuseBlock() {
    if (block.isPresent()) {
      throw new InvalidInputException(
          name + ": has no blocks to choose from; only BIGSTICK's .res files and KSHELL's logs do");
    }
  }

  private Rows ofArray(Npy array) {
    Rows rows = new Rows(name, "", "row");
    for (int row = skipped; row < array.size(); row++) {
      rows.add(row + 1, array.real(row), array.imaginary(row));
    }
    if (rows.size() == 0 || array.width() == 0) {
      throw new InvalidInputException(name + ": holds no rows of numbers");
    }
    rows.labels =
        IntStream.range(0, array.width()).filter(k -> !array.isNumeric(k)).boxed().toList();
    rows.header = new Header(array.names(), true);
    if (array.isTransposed()) {
      rows.notes.add("the " + array.width() + " rows of the array are read as its columns");
    }
    return rows;
  }

  /** The rows below a line that counts them, and perhaps one more number, as HPhi writes them. */
  private Optional<Rows> belowCount(String text) {
    List<Head.Line> single = Head.of(text, 0, Fields::ofCells).countAndScalar();
    if (single.isEmpty()) {
      return Optional.empty();
    }
    Head.Line last = single.get(single.size() - 1);
    Rows rows;
    try {
      rows = ofText(text, Math.max(skipped, last.number()));
    } catch (InvalidInputException e) {
      // The text is then read whole, and refused with the hint that suits it.
      return Optional.empty();
    }
    if (rows.size() != single.get(0).value(0)) {
      return Optional.empty();
    }
    if (single.size() == 2) {
      rows.leading =
          Optional.of(new Rows.Leading(last.number(), last.value(0), skipped >= last.number()));
    }
    return Optional.of(rows);
  }

  private Rows ofText(String text, int from) {
    for (Function<String, Fields> split :
        columns.isEmpty()
            ? List.<Function<String, Fields>>of()
            : List.<Function<String, Fields>>of(Fields::of, Fields::ofCells)) {
      // Plain reading would take such rows for titles.
      if (Head.of(text, from, split)
          .textBesideNumbers()
          .filter(numeric -> numeric.containsAll(columns))
          .isPresent()) {
        return RowScanner.of(name, text, from, new RowScanner.Plan(split, columns, true, 0, 0));
      }
    }
    Head head = Head.of(text, from, Fields::ofCells);
    Optional<List<Integer>> apart =
        head.textBesideNumbers()
            .filter(numeric -> Collections.max(numeric) > numeric.size())
            .filter(head::hasLabelsAmong);
    if (apart.isPresent()) {
      return amongLabels(text, from, head, apart.get());
    }
    try {
      return plain(text, from, head);
    } catch (InvalidInputException refusal) {
      throw Hints.about(head).map(hint -> hint.after(refusal)).orElse(refusal);
    }
  }

  /** Rows with text before or between their numbers. */
  private Rows amongLabels(String text, int from, Head head, List<Integer> numeric) {
    Function<List<Integer>, Rows> scan =
        some ->
            RowScanner.of(
                name, text, from, new RowScanner.Plan(Fields::ofCells, some, false, 0, 0));
    Rows all = scan.apply(numeric);
    int run = 1;
    while (run < numeric.size() && numeric.get(run) == numeric.get(0) + run) {
      run++;
    }
    if (run == 1 || run == numeric.size() || !all.header.names().isEmpty()) {
      return all;
    }
    // After a word, a number may be a column or part of a remark, as in "run 12".
    if (numeric.stream().skip(run).allMatch(head::isWhole)) {
      return scan.apply(numeric.subList(0, run));
    }
    Hints.Hint hint = Hints.aboutText(numeric);
    throw new InvalidInputException(name + ": " + hint.text()).withRemedies(hint.remedies());
  }

  private Rows plain(String text, int from, Head head) {
    Optional<Head.Line> numbered = head.headerOfNumbers();
    int header = head.headerOverIndex().or(() -> numbered).map(Head.Line::number).orElse(0);
    List<Head.Line> top = head.remarkedAtTheTop();
    boolean titles = !top.isEmpty() && !head.areRows(top);
    int remarksFrom = top.isEmpty() || titles ? head.firstPlainRow() : top.get(0).number();
    Rows rows =
        RowScanner.of(
            name,
            text,
            from,
            new RowScanner.Plan(Fields::ofCells, List.of(), false, header, remarksFrom));
    if (titles) {
      guessed(rows, top.get(0), "a title", "put a # before its remark");
    }
    // Three or more such numbers are hardly a row.
    numbered
        .filter(line -> line.width() == 2)
        .ifPresent(line -> guessed(rows, line, "pandas' names of the columns", "write 0.0 for 0"));
    return rows;
  }

  private void guessed(Rows rows, Head.Line line, String guess, String cure) {
    rows.warnings.add(
        new Warning(
            "header-guessed",
            "line %d of %s, '%s', is taken for %s. If it is a row, %s; if not, start it with #"
                .formatted(line.number(), name, Text.excerpt(line.text().strip()), guess, cure)));
  }

  private Listing chosen(List<Listing> all) {
    int number = block.orElse(all.size() == 1 ? 1 : 0);
    if (number >= 1 && number <= all.size()) {
      return all.get(number - 1);
    }
    throw new InvalidInputException(
            IntStream.range(0, all.size())
                .mapToObj(
                    k ->
                        "block "
                            + (k + 1)
                            + (all.get(k).title().isEmpty() ? "" : " (" + all.get(k).title() + ")"))
                .collect(
                    Collectors.joining(
                        " or ",
                        name
                            + ": holds "
                            + all.size()
                            + " "
                            + all.get(0).program()
                            + (all.size() == 1 ? " spectrum" : " spectra")
                            + "; choose ",
                        "")))
        .withRemedies(
            IntStream.rangeClosed(1, all.size())
                .mapToObj(k -> Remedy.of(Remedy.Kind.BLOCK, k))
                .toList());
  }
}
