package org.litinversion.io.internal.programs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.text.Numbers;

/**
 * The log of the shell-model code KSHELL. After every Lanczos step it lists the whole spectrum so
 * far: a label, the step, the line's number, its energy, its strength and its share of the total.
 */
final class Kshell {
  private static final String LABEL = "strength function";
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*+"
              + LABEL
              + "\\s++(\\d{1,9})\\s++(\\d{1,9})\\s++(\\S++\\s++\\S++)\\s++(\\S++)\\s*+");

  /** Shares are printed with seven decimals, so those of a whole list add up to 1 within this. */
  private static final double WHOLE = 1e-3;

  private Kshell() {}

  /** The list of one step: the text of each energy and strength by its line, and their shares. */
  private record Step(int number, SortedMap<Integer, String> rows, List<Double> shares) {}

  /** The last step of each run in a text, before any restart; none if it is no such log. */
  static List<Listing> listings(String name, String text) {
    List<Listing> found = new ArrayList<>();
    List<Step> steps = text.contains(LABEL) ? steps(text) : List.of();
    for (int first = 0, end = 0; first < steps.size(); first = end) {
      int last = first;
      while (last + 1 < steps.size() && steps.get(last + 1).number > steps.get(last).number) {
        last++;
      }
      // A new run starts where this one did. A count that resumes above that is a thick restart.
      end = last + 1;
      while (end < steps.size() && steps.get(end).number > steps.get(first).number) {
        end++;
      }
      found.add(listing(name, steps.get(last), end > last + 1));
    }
    return found;
  }

  private static List<Step> steps(String text) {
    List<Step> steps = new ArrayList<>();
    int line = 0;
    int before = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      line++;
      Matcher row = ROW.matcher(all.next());
      if (row.matches()) {
        int number = Integer.parseInt(row.group(1));
        int index = Integer.parseInt(row.group(2));
        if (steps.isEmpty() || steps.get(steps.size() - 1).number != number || index <= before) {
          steps.add(new Step(number, new TreeMap<>(), new ArrayList<>()));
        }
        before = index;
        Step step = steps.get(steps.size() - 1);
        step.rows.put(line, row.group(3));
        step.shares.add(Numbers.parse(row.group(4)));
      }
    }
    return steps;
  }

  private static Listing listing(String name, Step step, boolean restarted) {
    if (!(Math.abs(step.shares.stream().mapToDouble(share -> share).sum() - 1) < WHOLE)) {
      throw new InvalidInputException(
          name
              + ", line "
              + step.rows.firstKey()
              + ": the shares of KSHELL's step "
              + step.number
              + " do not add up to 1, so the log is cut short or damaged; delete that step");
    }
    String title = step.number + " steps, from line " + step.rows.firstKey();
    String restart =
        "KSHELL made a thick restart after step "
            + step.number
            + ", which loses the pivot, so that step is read and the later ones are left out. For"
            + " more steps, run with a larger max_lanc_vec";
    return new Listing(
        "KSHELL", title, step.rows, List.of(), restarted ? List.of(restart) : List.of());
  }
}
