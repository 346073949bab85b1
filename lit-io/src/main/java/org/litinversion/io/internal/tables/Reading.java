package org.litinversion.io.internal.tables;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.programs.Listing;

/** Finds the table in a text: a known program's spectrum, plain rows, or rows with text in them. */
public final class Reading {
  private Reading() {}

  /** The rows of a text, of which only some columns need be numbers if any are named. */
  public static Rows of(
      String name, String text, List<Integer> columns, int skipped, OptionalInt block) {
    List<Listing> listings = skipped > 0 ? List.of() : Listing.in(name, text);
    if (!listings.isEmpty()) {
      return new Rows(name, chosen(name, listings, block));
    }
    if (block.isPresent()) {
      throw new InvalidInputException(
          name + ": has no blocks to choose from; only BIGSTICK's .res files and KSHELL's logs do");
    }
    // Plain reading would take such rows for titles.
    if (!columns.isEmpty()
        && Hints.textBesideNumbers(text, skipped)
            .filter(numeric -> numeric.containsAll(columns))
            .isPresent()) {
      return new Rows(name, text, skipped, columns);
    }
    try {
      return new Rows(name, text, skipped, List.of());
    } catch (InvalidInputException refusal) {
      throw Hints.about(text, skipped)
          .map(hint -> new InvalidInputException(refusal.getMessage() + ". " + hint, refusal))
          .orElse(refusal);
    }
  }

  private static Listing chosen(String name, List<Listing> all, OptionalInt block) {
    int number = block.orElse(all.size() == 1 ? 1 : 0);
    if (number >= 1 && number <= all.size()) {
      return all.get(number - 1);
    }
    throw new InvalidInputException(
        IntStream.range(0, all.size())
            .mapToObj(
                k ->
                    "--block "
                        + (k + 1)
                        + (all.get(k).title().isEmpty() ? "" : " (" + all.get(k).title() + ")"))
            .collect(
                Collectors.joining(
                    " or ",
                    name
                        + ": holds "
                        + all.size()
                        + " "
                        + all.get(0).program()
                        + (all.size() == 1 ? " spectrum" : " spectra")
                        + "; choose with ",
                    "")));
  }
}
