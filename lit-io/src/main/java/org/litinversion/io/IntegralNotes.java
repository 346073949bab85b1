package org.litinversion.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;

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
                : "none, because the result has no band; use auto, or resample the noise"));
    all.stream()
        .map(one -> basis(one.bounds().kind()))
        .flatMap(Optional::stream)
        .distinct()
        .forEach(text -> notes.add(new Tabulation.Note("bounds", text)));
    all.stream()
        .map(one -> one.bounds().reason())
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .forEach(text -> notes.add(new Tabulation.Note("no bound", text)));
    return notes;
  }

  private static Optional<String> basis(Bounds.Kind kind) {
    String any = "for any non-negative response that fits the data at ";
    return switch (kind) {
      case STATED_ERRORS -> Optional.of(any + "95% confidence");
      case ESTIMATED_ERRORS ->
          Optional.of(any + "about 95% confidence; the errors are estimated, not stated");
      case TRUNCATED_MODEL ->
          Optional.of("on the truncated model behind the data, not on the true continuum");
      case NO_FIT, NONE -> Optional.empty();
    };
  }
}
