package org.litinversion.api.internal;

import java.math.BigDecimal;

/** The digits of a number that was printed and read again. */
public final class Digits {
  /** Two numbers that agree in so many digits are the same quantity. */
  private static final int TELLING = 5;

  private Digits() {}

  /** Whether they are so few that another number may equal this one by chance. */
  public static boolean areFew(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().precision() < TELLING;
  }
}
