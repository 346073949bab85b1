package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.text.Text;

/**
 * What the name of a column says about a factor on its numbers, or about their being amplitudes.
 */
final class Scaling {
  private static final Pattern OVER_PI = Pattern.compile("(?i).*/\\s*+(?:pi|π)");
  private static final String NUMBER = "\\d[\\d.e^+-]*+";
  private static final Pattern FACTOR =
      Pattern.compile("(?i)(.+?)\\s*+[*/×]\\s*+" + NUMBER + "|" + NUMBER + "\\s*+[*×]\\s*+(.+)");
  private static final Pattern AMPLITUDE =
      Pattern.compile("(?i)(?:amplitude|ampl?|overlap|matrix[ _]?element)s?");

  private Scaling() {}

  /** What takes a column such as −Im G/π to the part of G that it is named after. */
  static double toGreen(String name) {
    return (name.startsWith("-") ? -1 : 1) * (OVER_PI.matcher(name).matches() ? Math.PI : 1);
  }

  /** One for each column whose numbers may not be the quantity that they are read as. */
  static List<Warning> warnings(Rows rows, List<Column> columns) {
    List<Warning> warnings = new ArrayList<>();
    boolean hasStrength = columns.stream().anyMatch(one -> Role.STRENGTH.rank(one.name()) >= 0);
    for (Column column : columns) {
      Matcher factor = FACTOR.matcher(column.name());
      String start = "the column '" + Text.excerpt(column.name()) + "' of " + rows.name;
      if (factor.matches()
          && !Role.isBetaSquared(column.name())
          && Role.isKnown(Objects.requireNonNullElse(factor.group(1), factor.group(2)))) {
        warnings.add(
            new Warning(
                "column-doubtful",
                start + " is read as it stands, so the result keeps the factor in its name"));
      } else if (!hasStrength && AMPLITUDE.matcher(column.name()).matches()) {
        warnings.add(
            new Warning(
                "column-doubtful",
                start
                    + " is read as the strength. If that is its square, square it first; if not,"
                    + " name it 'strength'"));
      }
    }
    return warnings;
  }
}
