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

  private Numbers() {}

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
    String quoted = "'" + Text.excerpt(field) + "'";
    if (field.contains("**")) {
      return quoted + " is a value that overflowed its Fortran format";
    }
    return quoted + (Double.isInfinite(parse(field)) ? " is too large" : " is not a finite number");
  }
}
