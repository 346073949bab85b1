package org.litinversion.app.internal.options;

import java.math.BigDecimal;
import java.util.Arrays;
import org.litinversion.api.InvalidInputException;
import picocli.CommandLine;

/** Reads the values of flags. */
public final class Arguments {
  /** A range whose end is this close to a whole number of steps was only rounded in print. */
  private static final double ROUNDED = 1e-3;

  private static final int MAX_POINTS = 1_000_001;

  private Arguments() {}

  public static double number(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
      throw new CommandLine.TypeConversionException("'" + text + "' is too large");
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number");
    }
  }

  /** The numbers in a text such as {@code 1:2}, of which there must be from least to most. */
  static double[] numbers(String flag, String form, String text, int least, int most) {
    return numbers(
        flag + " must be " + form + ", not '" + text + "'", text.split(":", -1), least, most);
  }

  private static double[] numbers(String refusal, String[] parts, int least, int most) {
    if (parts.length < least || parts.length > most) {
      throw new InvalidInputException(refusal);
    }
    try {
      return Arrays.stream(parts).mapToDouble(Arguments::number).toArray();
    } catch (CommandLine.TypeConversionException e) {
      throw new InvalidInputException(refusal, e);
    }
  }

  /** So many numbers with commas between them. */
  public static double[] list(String flag, String text, int count, String what) {
    String form = count == 1 ? "" : ", so " + count + " with commas between them";
    String refusal = flag + " needs " + what + form + ", not '" + text + "'";
    return numbers(refusal, text.split(",", -1), count, count);
  }

  /** The ends of FROM:TO, which may be -inf and inf. */
  static double[] ends(String flag, String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 2) {
      throw new InvalidInputException(flag + " must be FROM:TO, not '" + text + "'");
    }
    return Arrays.stream(parts)
        .mapToDouble(
            part ->
                part.matches("[-+]?inf")
                    ? (part.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY
                    : numbers("each end of " + flag, "a number or inf", part, 1, 1)[0])
        .toArray();
  }

  /** The points of FROM:TO:STEP, with both ends, even if the last step is then shorter. */
  public static double[] range(String flag, String text) {
    double[] parts = numbers(flag, "FROM:TO:STEP", text, 3, 3);
    if (parts[1] < parts[0] || parts[2] <= 0) {
      throw new InvalidInputException(flag + " needs FROM <= TO and STEP > 0, not '" + text + "'");
    }
    double steps = Math.ceil((parts[1] - parts[0]) / parts[2] - ROUNDED);
    if (steps >= MAX_POINTS) {
      throw new InvalidInputException(
          flag + " " + text + " has more than " + MAX_POINTS + " points");
    }
    // In decimal, so that 0.1 steps print as 0.3 and not as 0.30000000000000004.
    BigDecimal from = BigDecimal.valueOf(parts[0]);
    BigDecimal step = BigDecimal.valueOf(parts[2]);
    double[] points = new double[(int) steps + 1];
    Arrays.setAll(points, i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
    points[points.length - 1] = parts[1];
    return points;
  }

  /** Refuses a flag that was given where it would do nothing. */
  public static void refuse(boolean idle, String flag, String circumstance) {
    if (idle) {
      throw new InvalidInputException(flag + " has no effect " + circumstance);
    }
  }
}
