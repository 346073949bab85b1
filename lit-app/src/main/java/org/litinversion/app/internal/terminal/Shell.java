package org.litinversion.app.internal.terminal;

import java.util.List;
import java.util.stream.Collectors;

/** Calls as a shell takes them. */
public final class Shell {
  private Shell() {}

  /** The call of lit with these arguments, quoted for a POSIX shell. */
  public static String quote(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "lit ", ""));
  }
}
