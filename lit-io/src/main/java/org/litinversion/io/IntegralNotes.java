package org.litinversion.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.internal.Words;

/** The words that go with a table of integrals. */
final class IntegralNotes {
  private IntegralNotes() {}

  static List<Tabulation.Note> of(Integrals integrals) {
    List<Integral> all = integrals.all();
    List<Tabulation.Note> notes = new ArrayList<>();
    for (int first = 0, next = 0; first < all.size(); first = next) {
      Integral one = all.get(first);
      while (next < all.size() && all.get(next).name().equals(one.name())) {
        next++;
      }
      String rows = next == first + 1 ? "row " + next : "rows " + (first + 1) + " to " + next;
      notes.add(
          new Tabulation.Note(
              "weight",
              one.name() + (one.unit().isEmpty() ? "" : ", in " + one.unit()) + " (" + rows + ")"));
    }
    notes.add(
        new Tabulation.Note(
            "error",
            all.get(0).error().isPresent()
                ? "one standard deviation over the draws of the band"
                : "none, because the result has no band"
                    + (integrals.warnings().stream().anyMatch(w -> w.code().equals("no-draws"))
                        ? " with draws"
                        : "")
                    + "; use auto, or resample the noise"));
    all.stream()
        .map(IntegralNotes::basis)
        .flatMap(Optional::stream)
        .distinct()
        .forEach(text -> notes.add(new Tabulation.Note("bounds", text)));
    all.stream()
        .map(one -> one.bounds().reason())
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .forEach(text -> notes.add(new Tabulation.Note("no bound", text)));
    apart(all).ifPresent(notes::add);
    integrals.remarks().forEach(said -> notes.add(new Tabulation.Note(said.name(), said.text())));
    AuditNote.of(integrals.audit())
        .ifPresent(text -> notes.add(new Tabulation.Note("audit of the integrals", text)));
    return notes;
  }

  private static Optional<String> basis(Integral one) {
    String range = "; each is for the range of its own row, and leaves out all beyond it";
    String any = "for any non-negative response that fits the data at ";
    return switch (one.bounds().kind()) {
      case STATED_ERRORS -> Optional.of(any + "95% confidence" + range);
      case ESTIMATED_ERRORS ->
          Optional.of(any + "about 95% confidence; the errors are estimated, not stated" + range);
      case TRUNCATED_MODEL ->
          Optional.of(
              "on the truncated model behind the data, not on the true continuum; so they bound "
                  + (one.direct().isPresent() ? "the column direct" : "the sum over its lines")
                  + ", and not the column value"
                  + range);
      case NO_FIT, NONE -> Optional.empty();
    };
  }

  /** By more than twice its error. */
  private static boolean isOutside(Integral one) {
    double reach = 2 * one.error().orElse(0);
    return one.value() + reach < one.bounds().lower() || one.value() - reach > one.bounds().upper();
  }

  /** Names the rows whose value lies outside bounds that are not its own. */
  private static Optional<Tabulation.Note> apart(List<Integral> all) {
    List<Integer> rows =
        IntStream.range(0, all.size())
            .filter(k -> all.get(k).bounds().kind() == Bounds.Kind.TRUNCATED_MODEL)
            .filter(k -> isOutside(all.get(k)))
            .mapToObj(k -> k + 1)
            .toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Tabulation.Note(
            "outside the bounds",
            Words.rows(rows)
                + ". The bounds are on the sum over the separate lines of the truncated model, not"
                + " on the value, which is the integral of the smooth continuum and of any poles as"
                + " declared"));
  }
}
