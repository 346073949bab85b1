package org.litinversion.io.internal.programs;

import java.util.List;
import java.util.SortedMap;

/**
 * One spectrum in another program's output.
 *
 * @param title what tells it from the others in its file
 * @param rows the text of each energy and strength, by the number of its line
 * @param statements what the program says about it, such as its total
 */
public record Listing(
    String program, String title, SortedMap<Integer, String> rows, List<String> statements) {
  /** The spectra in a text, if a program that lit knows wrote it. */
  public static List<Listing> in(String name, String text) {
    return Bigstick.wrote(text) ? Bigstick.listings(name, text) : Kshell.listings(name, text);
  }
}
