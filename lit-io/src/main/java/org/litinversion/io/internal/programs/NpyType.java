package org.litinversion.io.internal.programs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.text.Text;

/**
 * The type of an element of a NumPy array, as in {@code <f8}.
 *
 * @param size in bytes
 */
record NpyType(ByteOrder order, char kind, int size) {
  private static final Pattern NUMERIC = Pattern.compile("[<>|=]?(?:[iu][1248]|f[48]|c8|c16)");
  private static final Pattern FORM = Pattern.compile("([<>|=]?)([a-zA-Z])(\\d{1,6})");

  /** A type of numbers, or also of text if it is a field of a record. */
  static NpyType of(String name, String code, boolean field) {
    Matcher form = FORM.matcher(code);
    boolean known = form.matches();
    if (known && (NUMERIC.matcher(code).matches() || (field && "SUVb".contains(form.group(2))))) {
      char kind = form.group(2).charAt(0);
      return new NpyType(
          form.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
          kind,
          Integer.parseInt(form.group(3)) * (kind == 'U' ? Integer.BYTES : 1));
    }
    throw new InvalidInputException(
        name
            + (code.contains("O")
                ? ": holds pickled Python objects, which lit never loads"
                : ": holds elements of the type '" + Text.excerpt(code) + "'")
            + "; save it as float64, float32, complex or integer numbers, as with astype(float)");
  }

  boolean isNumber() {
    return "iufc".indexOf(kind) >= 0;
  }

  /** The value or its real part; NaN for text. */
  double real(ByteBuffer data, int at) {
    data.order(order);
    return switch (kind) {
      case 'f' -> floating(data, at, size);
      case 'c' -> floating(data, at, size / 2);
      case 'i' -> (double) whole(data, at);
      case 'u' -> whole(data, at) + (whole(data, at) < 0 ? Math.scalb(1.0, Byte.SIZE * size) : 0);
      default -> Double.NaN;
    };
  }

  double imaginary(ByteBuffer data, int at) {
    return kind == 'c' ? floating(data.order(order), at + size / 2, size / 2) : 0;
  }

  /** A float32 counts as the digits that it prints, so that 0.1 is 0.1 and its rounding shows. */
  private static double floating(ByteBuffer data, int at, int bytes) {
    return bytes == Double.BYTES
        ? data.getDouble(at)
        : Double.parseDouble(Float.toString(data.getFloat(at)));
  }

  private long whole(ByteBuffer data, int at) {
    return switch (size) {
      case Byte.BYTES -> data.get(at);
      case Short.BYTES -> data.getShort(at);
      case Integer.BYTES -> data.getInt(at);
      default -> data.getLong(at);
    };
  }
}
