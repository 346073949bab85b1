package org.litinversion.io.internal.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.io.internal.programs.Npy;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.PlainRow;
import org.litinversion.io.internal.text.Text;

/**
 * Reads a file of samples, one a row after an optional word. It may be far larger than any other
 * table, so its text is never held whole.
 */
public final class SampleReading {
  /** They take 200 MB, and as much again while an array is decoded. */
  private static final int MAX_NUMBERS = 25_000_000;

  /** So many numbers as doubles, and the header of an array. */
  private static final int MAX_BYTES = (MAX_NUMBERS + 1000) * Double.BYTES;

  /** Enough to tell an array or a binary file from text. */
  private static final int HEAD = 16;

  private final String name;
  private final int skipped;

  public SampleReading(String name, int skipped) {
    this.name = name;
    this.skipped = skipped;
  }

  public Rows of(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(name + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    } catch (IOException e) {
      throw new InvalidInputException(name + ": " + Text.reason(e), e);
    }
  }

  public Rows of(InputStream stream) {
    try {
      PushbackInputStream in = new PushbackInputStream(stream, HEAD);
      byte[] head = in.readNBytes(HEAD);
      in.unread(head);
      if (Npy.wrote(head)) {
        return ofArray(in.readNBytes(MAX_BYTES));
      }
      for (byte one : head) {
        if (one == 0) {
          throw new InvalidInputException(name + ": is neither text in UTF-8 nor a .npy array");
        }
      }
      return ofText(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new InvalidInputException(name + ": " + Text.reason(e), e);
    }
  }

  private Rows ofArray(byte[] bytes) {
    Npy array = Npy.upright(name, bytes, MAX_NUMBERS);
    Rows rows = new Rows(name, "", "row");
    for (int row = skipped; row < array.size(); row++) {
      if (Arrays.stream(array.imaginary(row)).anyMatch(part -> part != 0)) {
        throw rows.refusal(row + 1, "a sample must be real; save the real part");
      }
      add(rows, row + 1, array.real(row));
    }
    return filled(rows);
  }

  private Rows ofText(BufferedReader text) throws IOException {
    Rows rows = new Rows(name, "", "line");
    Set<String> words = new HashSet<>();
    int number = 0;
    for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
      // Only the first line can have a byte-order mark.
      String line = (++number == 1 ? raw.replace("\uFEFF", "") : raw).strip();
      if (RowScanner.isComment(line)) {
        rows.comments.add(line.substring(1));
      } else if (number > skipped && !line.isEmpty()) {
        double[] values = plainAfterWord(line, words);
        if (values.length > 0) {
          add(rows, number, values);
        } else {
          addAnyRow(rows, number, line, words);
        }
      }
    }
    // One word for all names the correlator, and one for each the sample.
    if (words.size() > 1 && words.size() < rows.size()) {
      List<String> some = words.stream().sorted().limit(2).map(Text::excerpt).toList();
      throw new InvalidInputException(
          "%s: its rows start with different words, such as '%s' and '%s'; keep the samples of one quantity in a file"
              .formatted(name, some.get(0), some.get(1)));
    }
    return filled(rows);
  }

  /** The numbers of the usual row, which is read quickly; else none. */
  private static double[] plainAfterWord(String line, Set<String> words) {
    if (!Character.isLetter(line.charAt(0))) {
      return PlainRow.of(line);
    }
    int end = 0;
    while (end < line.length() && line.charAt(end) > ' ' && line.charAt(end) != ',') {
      end++;
    }
    String word = line.substring(0, end);
    if (end == line.length() || !Numbers.isLabel(word)) {
      return new double[0];
    }
    double[] values = PlainRow.of(line.substring(end + 1));
    if (values.length > 0) {
      words.add(word);
    }
    return values;
  }

  private static void addAnyRow(Rows rows, int number, String line, Set<String> words) {
    List<String> fields = Fields.of(Fields.withoutComment(Text.plain(line))).all();
    if (rows.size() == 0 && fields.stream().allMatch(Numbers::isLabel)) {
      rows.comments.add(line);
      return;
    }
    int first = fields.size() > 1 && Numbers.isLabel(fields.get(0)) ? 1 : 0;
    words.addAll(fields.subList(0, first));
    double[] values = new double[fields.size() - first];
    for (int k = 0; k < values.length; k++) {
      values[k] = Numbers.parse(fields.get(first + k));
      if (!Double.isFinite(values[k])) {
        InvalidInputException refusal = rows.refusal(number, Numbers.fault(fields.get(first + k)));
        throw rows.size() > 0
            ? refusal
            : refusal.withRemedies(List.of(Remedy.of(Remedy.Kind.SKIP, number)));
      }
    }
    add(rows, number, values);
  }

  private static void add(Rows rows, int line, double[] values) {
    if (rows.size() > 0 && values.length != rows.width()) {
      throw rows.ragged(line, values.length);
    }
    if (rows.size() == Rows.MAX_ROWS || (rows.size() + 1L) * values.length > MAX_NUMBERS) {
      throw rows.refusal(
          line,
          "a file holds at most %d samples and %d numbers; average neighbouring samples"
              .formatted(Rows.MAX_ROWS, MAX_NUMBERS));
    }
    rows.values.add(values);
    rows.lines.add(line);
  }

  private Rows filled(Rows rows) {
    if (rows.size() == 0) {
      throw new InvalidInputException(name + ": holds no samples");
    }
    return rows;
  }
}
