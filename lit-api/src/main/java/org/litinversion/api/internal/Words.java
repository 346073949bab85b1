package org.litinversion.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Numbers in messages. */
public final class Words {
  /** Ends a refusal that a user's kernel meets if it is no peak around σ_R. */
  public static final String OWN_KERNEL =
      ". A kernel must peak near omega = sigma_R. If sigma_R stands for an imaginary time, give the"
          + " data as ImaginaryTime; for other rows, implement Data";

  private static final int LISTED = 12;

  private Words() {}

  /** Four digits, without an exponent where that is short. */
  public static String brief(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "infinity" : "-infinity";
    }
    return text(BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros());
  }

  private static String text(BigDecimal rounded) {
    return rounded.scale() < 0 && rounded.scale() > -5
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** A value rounded as its error is, which keeps two digits; with no error, six digits. */
  public static String measured(double value, OptionalDouble error) {
    BigDecimal exact = BigDecimal.valueOf(value);
    if (!(error.orElse(0) > 0)) {
      return text(exact.round(new MathContext(6)).stripTrailingZeros());
    }
    BigDecimal deviation = BigDecimal.valueOf(error.getAsDouble()).round(new MathContext(2));
    return text(exact.setScale(deviation.scale(), RoundingMode.HALF_EVEN))
        + " +- "
        + text(deviation);
  }

  /** Some numbers of rows; many are counted, not listed. */
  public static String rows(List<Integer> numbers) {
    return numbers.size() > LISTED
        ? numbers.size() + " rows"
        : (numbers.size() == 1 ? "row " : "rows ")
            + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
