package org.litinversion.io;

import java.util.List;
import org.litinversion.api.Curve;
import org.litinversion.api.Moment;
import org.litinversion.api.Result;

/**
 * A result as it is written to a file.
 *
 * @param response the continuum at the energies to be written
 * @param notes where the result comes from, such as the version, the input and the command
 */
public record Tabulation(Result result, Curve response, List<Moment> moments, List<Note> notes) {
  /** A named remark. */
  public record Note(String name, String text) {}

  /** Copies the lists. */
  public Tabulation {
    moments = List.copyOf(moments);
    notes = List.copyOf(notes);
  }

  /** A result at ascending energies, with no moments or notes. */
  public static Tabulation of(Result result, double[] omega) {
    return new Tabulation(
        result, Curve.of(omega, result.response().at(omega)), List.of(), List.of());
  }
}
