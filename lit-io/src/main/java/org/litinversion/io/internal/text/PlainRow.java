package org.litinversion.io.internal.text;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Reads the usual row, plain numbers between blanks or commas, many times faster than the general
 * patterns.
 */
public final class PlainRow {
  /** Every whole number below this is a double. */
  private static final long EXACT = 1L << 53;

  /**
   * So is every power of ten up to 10²², and one operation on two such numbers rounds correctly.
   */
  private static final double[] POWERS = DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  /** Longer fields and exponents are left to the general reader. */
  private static final int LONGEST = 40;

  private static final int LARGEST_EXPONENT = 1000;

  private final String line;
  private int at;

  private PlainRow(String line) {
    this.line = line;
  }

  /** The finite numbers of a line; none if it holds anything else. */
  public static double[] of(String text) {
    // Commas with no blank anywhere are separators, unless they leave a cell empty.
    boolean commas =
        text.indexOf(',') > 0
            && text.indexOf(' ') < 0
            && text.indexOf('\t') < 0
            && !text.contains(",,")
            && !text.endsWith(",");
    String line = commas ? text.replace(',', ' ') : text;
    PlainRow row = new PlainRow(line);
    double[] values = new double[4];
    int count = 0;
    while (row.skipBlanks()) {
      double value = row.number();
      if (!Double.isFinite(value) || (row.at < line.length() && !row.isBlank())) {
        return new double[0];
      }
      values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
      values[count++] = value;
    }
    return Arrays.copyOf(values, count);
  }

  private char peek() {
    return at < line.length() ? line.charAt(at) : '\n';
  }

  private boolean isBlank() {
    return peek() == ' ' || peek() == '\t';
  }

  private boolean skipBlanks() {
    while (isBlank()) {
      at++;
    }
    return at < line.length();
  }

  private int sign() {
    char mark = peek();
    at += mark == '-' || mark == '+' ? 1 : 0;
    return mark == '-' ? -1 : 1;
  }

  private double number() {
    int start = at;
    int sign = sign();
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (char c = peek(); (c >= '0' && c <= '9') || (c == '.' && point < 0); at++, c = peek()) {
      if (c == '.') {
        point = digits;
      } else {
        mantissa = Math.min(EXACT, 10 * mantissa + c - '0');
        digits++;
      }
    }
    int exponent = peek() == 'e' || peek() == 'E' ? exponent() : 0;
    if (digits == 0 || at - start > LONGEST || Math.abs(exponent) == LARGEST_EXPONENT) {
      return Double.NaN;
    }
    int power = exponent - (point < 0 ? 0 : digits - point);
    if (mantissa == EXACT || Math.abs(power) >= POWERS.length) {
      return Double.parseDouble(line.substring(start, at));
    }
    return sign * (power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power]);
  }

  private int exponent() {
    at++;
    int sign = sign();
    int start = at;
    int value = 0;
    for (; peek() >= '0' && peek() <= '9'; at++) {
      value = Math.min(LARGEST_EXPONENT, 10 * value + peek() - '0');
    }
    return at == start ? LARGEST_EXPONENT : sign * value;
  }
}
