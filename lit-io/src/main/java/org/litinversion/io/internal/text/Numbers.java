package org.litinversion.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as C, Fortran and Mathematica print them. */
public final class Numbers {
  /** Room for Mathematica's exact fractions; the bound keeps their division quick. */
  private static final int MAX_LENGTH = 1000;

  private static final Pattern DECIMAL =
      Pattern.compile(
          "([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++))(?:`{1,2}+[\\d.]*+)?+"
              + "(?:(?:[eEdDqQ]|\\*\\^|\\*10\\^)([+-]?+\\d++)|([+-]\\d{3}))?");
  private static final Pattern FRACTION = Pattern.compile("([+-]?+\\d++)/(\\d++)");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[+-]?(?:[qs]?nan.*|inf|infinity|\\*+|1\\.#.*|n/?a|null|none|indeterminate"
              + "|complexinfinity|#n/a|#(?-i)[A-Z/0]{3,}[!?])");

  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(?:inity)?");

  /** A word, or a whole number with a mark after it: a spin and parity, a date, a time, "2nd". */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?s)(?![-+.]*+\\d|[\\w.]?\\d*+\\.\\d).++"
              + "|\\d++(?:/2)?+(?:[-+:_T][^.]*+|st|nd|rd|th|\\^[-+])|\\d++(?:[./]\\d++){2}");

  private Numbers() {}

  /** The value of a field, or the real part of a complex one; NaN if either part is no number. */
  public static double real(String field) {
    int joint = field.indexOf(Complex.JOINT);
    if (joint < 0) {
      double value = parse(field);
      return Double.isNaN(value) && INFINITE.matcher(field).matches()
          ? Double.POSITIVE_INFINITY
          : value;
    }
    return Double.isFinite(imaginary(field)) ? parse(field.substring(0, joint)) : Double.NaN;
  }

  /** The imaginary part of a field; 0 if it has none. */
  public static double imaginary(String field) {
    int joint = field.indexOf(Complex.JOINT);
    return joint < 0 ? 0 : parse(field.substring(joint + 1));
  }

  public static boolean isNumber(String field) {
    return !Double.isNaN(real(field));
  }

  /** Whether a field is text, and neither a number nor a damaged or missing one. */
  public static boolean isLabel(String field) {
    return LABEL.matcher(field).matches()
        && field.indexOf(Complex.JOINT) < 0
        && !marksMissing(field)
        && !isNumber(field);
  }

  /** The value of a field with a decimal point, or NaN. It may be infinite. */
  public static double parse(String field) {
    if (field.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    Matcher decimal = DECIMAL.matcher(field);
    if (decimal.matches()) {
      String mantissa = decimal.group(1);
      // Fortran drops the E before a three-digit exponent, but never the point.
      if (decimal.group(3) != null) {
        return mantissa.contains(".")
            ? Double.parseDouble(mantissa + "e" + decimal.group(3))
            : Double.NaN;
      }
      return Double.parseDouble(
          decimal.group(2) == null ? mantissa : mantissa + "e" + decimal.group(2));
    }
    Matcher fraction = FRACTION.matcher(field);
    if (!fraction.matches()) {
      return Double.NaN;
    }
    BigDecimal denominator = new BigDecimal(fraction.group(2));
    return denominator.signum() == 0
        ? Double.NaN
        : new BigDecimal(fraction.group(1))
            .divide(denominator, MathContext.DECIMAL128)
            .doubleValue();
  }

  /** Whether a field is what a program prints where it has no number. */
  public static boolean marksMissing(String field) {
    return MISSING.matcher(field).matches();
  }

  /** Why a field is no finite number. */
  public static String fault(String field) {
    if (field.isEmpty()) {
      return "a value is missing";
    }
    String quoted = "'" + Text.excerpt(field.replace(Complex.JOINT, ',')) + "'";
    if (field.contains("**")) {
      return quoted + " is a value that overflowed its Fortran format";
    }
    return quoted + (Double.isInfinite(parse(field)) ? " is too large" : " is not a finite number");
  }
}
