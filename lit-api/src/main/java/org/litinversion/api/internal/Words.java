package org.litinversion.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers in messages. */
public final class Words {
  private Words() {}

  /** Four digits, without an exponent where that is short. */
  public static String brief(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    return rounded.scale() < 0 && rounded.scale() > -5
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** A value rounded as its error is, which keeps two digits; with no error, six digits. */
  public static String measured(double value, OptionalDouble error) {
    BigDecimal exact = BigDecimal.valueOf(value);
    if (!(error.orElse(0) > 0)) {
      return exact.round(new MathContext(6)).stripTrailingZeros().toString();
    }
    BigDecimal deviation = BigDecimal.valueOf(error.getAsDouble()).round(new MathContext(2));
    return exact.setScale(deviation.scale(), RoundingMode.HALF_EVEN) + " +- " + deviation;
  }
}
