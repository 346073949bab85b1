package org.litinversion.io.internal.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.io.internal.programs.Bigstick;
import org.litinversion.io.internal.text.Numbers;

/** What a file says about its own contents, checked against those contents. */
final class Statements {
  private static final String NUMBER = "([-+]?+\\.?+\\d\\S*+)";

  private static final List<Pattern> TOTALS =
      List.of(
          Pattern.compile("(?i)total(?:[ _]strength)?\\s*+[=:]\\s*+" + NUMBER),
          Pattern.compile("(?i)" + NUMBER + "\\s*+=\\s*+total strength"));

  /** Words for the rows of any table, and for those of a spectrum or a Lanczos run. */
  private static final String ROWS = "rows|points|lines";

  private static final String STEPS = "steps|iterations";

  /**
   * A sum may miss its total by this share, beyond rounding: lines too weak to have been listed.
   */
  private static final double UNLISTED = 1e-3;

  private Statements() {}

  /** Refuses strengths that do not add up to the total that the file states. */
  public static void requireTotal(Rows rows, double[] strengths) {
    double sum = Arrays.stream(strengths).sum();
    for (String text : find(rows, TOTALS)) {
      double total = Numbers.parse(text);
      if (!Double.isFinite(total + sum) || total == sum) {
        continue;
      }
      double digit =
          Arrays.stream(strengths).filter(s -> s != 0).map(Statements::lastDigit).min().orElse(0);
      double rounding = (strengths.length * digit + (total == 0 ? 0 : lastDigit(total))) / 2;
      // With few digits the bound on rounding is useless, and such numbers are mostly exact.
      double allowed = Math.min(rounding, Math.abs(total) / 20) + UNLISTED * Math.abs(total);
      if (Math.abs(sum - total) > allowed) {
        throw new InvalidInputException(
                String.format(
                    Locale.ROOT,
                    "%s: the strengths add up to %.5g, but the file states a total of %.5g; %s",
                    rows.name,
                    sum,
                    total,
                    rows.isBigstick()
                        ? Bigstick.explainMissingStrength(total)
                        : "restore the missing lines, or delete that statement if they were left"
                            + " out on purpose"))
            .withRemedies(
                rows.isBigstick()
                    ? List.of(Remedy.of(Remedy.Kind.AS_LANCZOS), Remedy.of(Remedy.Kind.NORM, total))
                    : List.of());
      }
    }
  }

  private static double lastDigit(double value) {
    return Math.pow(10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
  }

  /** How the number of rows contradicts one that the file states, if it does. */
  public static Optional<String> wrongCount(Rows rows) {
    String words = rows.isBigstick() || isNumbered(rows) ? ROWS + "|" + STEPS : ROWS;
    List<Pattern> forms =
        List.of(
            Pattern.compile("(?i)(\\d{1,9})\\s++(?:" + words + ")"),
            Pattern.compile("(?i)(?:number of |n_?)?(?:" + words + ")\\s*+[=:]\\s*+(\\d{1,9})"));
    List<Integer> counts = find(rows, forms).stream().map(Integer::valueOf).toList();
    int size = rows.values.size();
    // Files that were joined keep the count of each part.
    return counts.isEmpty()
            || counts.contains(size)
            || counts.stream().mapToLong(n -> n).sum() == size
        ? Optional.empty()
        : Optional.of("states " + counts.get(0) + " rows, but holds " + size);
  }

  /**
   * How often the energies start again, if the rows are one spectrum after each Lanczos step: ever
   * longer lists of one total. Lists of separate channels are neither.
   */
  public static int restarts(double[] energies, double[] strengths) {
    int count = 0;
    double total = 0;
    for (int from = 0, to = 1, length = 0; from < energies.length; to++) {
      if (to == energies.length || energies[to] < energies[to - 1]) {
        double sum = Arrays.stream(strengths, from, to).sum();
        if (from > 0
            && (to - from <= length || !(Math.abs(sum - total) <= UNLISTED * Math.abs(total)))) {
          return 0;
        }
        count += from > 0 ? 1 : 0;
        total = sum;
        length = to - from;
        from = to;
      }
    }
    return count;
  }

  private static boolean isNumbered(Rows rows) {
    return rows.width() == 3
        && IntStream.range(0, rows.values.size()).allMatch(i -> rows.values.get(i)[0] == i + 1);
  }

  private static List<String> find(Rows rows, List<Pattern> forms) {
    return Stream.concat(rows.preamble.stream(), rows.comments.all().stream())
        .flatMap(line -> forms.stream().map(form -> form.matcher(line)))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .toList();
  }
}
