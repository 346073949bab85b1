package org.litinversion.io.internal.programs;

import java.util.List;
import java.util.SortedMap;

/**
 * One spectrum in another program's output.
 *
 * @param title what tells it from the others in its file
 * @param rows the text of each energy and strength, by the number of its line
 * @param statements what the program says about it, such as its total
 * @param notes what was left out of it, and why
 */
public record Listing(
    String program,
    String title,
    SortedMap<Integer, String> rows,
    List<String> statements,
    List<String> notes) {
  Listing(String program, String title, SortedMap<Integer, String> rows, List<String> statements) {
    this(program, title, rows, statements, List.of());
  }

  /** The spectra in a text, if a program that lit knows wrote it. */
  public static List<Listing> in(String name, String text) {
    return Bigstick.wrote(text) ? Bigstick.listings(name, text) : Kshell.listings(name, text);
  }
}
