package org.litinversion.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in messages. */
public final class Words {
  private Words() {}

  /** Four digits, without an exponent where that is short. */
  public static String brief(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    return rounded.scale() < 0 && rounded.scale() > -5
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
