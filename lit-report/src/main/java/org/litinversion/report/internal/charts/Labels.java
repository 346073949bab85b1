package org.litinversion.report.internal.charts;

import java.util.regex.Pattern;

/** Text on its way into a picture or a page. */
public final class Labels {
  /** Control characters, lone surrogates and the two non-characters, none of which XML allows. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private Labels() {}

  /** One line, with a blank for each character that cannot be shown. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
