package org.litinversion.io;

import java.util.List;
import java.util.Set;
import org.litinversion.api.Convention;
import org.litinversion.api.Warning;

/**
 * How a table is read as a Green's function or as a Lanczos run.
 *
 * @param conventions those that were stated or that the file shows, and no mere defaults
 * @param notes what was concluded from the file
 * @param warnings what had to be guessed
 */
public record Findings(Set<Convention> conventions, List<String> notes, List<Warning> warnings) {
  /** Copies the collections. */
  public Findings {
    conventions = Set.copyOf(conventions);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
