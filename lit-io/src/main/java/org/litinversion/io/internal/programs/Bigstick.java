package org.litinversion.io.internal.programs;

import java.util.regex.Pattern;

/** The layout of the shell-model code BIGSTICK's {@code .res} files. */
public final class Bigstick {
  private static final Pattern STRENGTH_HEADER = Pattern.compile("Energy\\s++Strength");

  private Bigstick() {}

  public static boolean wrote(String text) {
    return text.stripLeading().startsWith("BIGSTICK");
  }

  /** Whether the table of strengths starts below this line. It ends at the next rule. */
  public static boolean headsStrengths(String line) {
    return STRENGTH_HEADER.matcher(line).matches();
  }

  /** Why its strengths may miss their total, and what to do. */
  public static String explainMissingStrength(double total) {
    return "BIGSTICK prints zero for each eigenvector that it did not keep. Read the run's .lcoef"
        + " file with --from lanczos --norm "
        + total;
  }
}
