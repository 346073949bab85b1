package org.litinversion.io.internal.text;

import java.util.regex.Pattern;

/** Complex numbers as Fortran, C++, NumPy, Julia, MATLAB and Mathematica print them. */
final class Complex {
  /** Joins the two parts into one field. Text with this character is refused when it is read. */
  static final char JOINT = '\0';

  private static final String SIZE =
      "(?:(?:\\d++\\.?+\\d*+|\\.\\d++)(?:(?:[eEdDqQ]|\\*\\^)[+-]?+\\d++|[+-]\\d{3}(?=\\s*+[,)]))?+"
          + "|(?i:nan|inf(?:inity)?+))";
  private static final String SIGNED = "([+-]?+" + SIZE + ")";
  private static final String UNIT = "(?:[ *]?+(?:im|[ijI]))";
  private static final String START = "(?<![^\\s,;|{\"])";
  private static final String END = "(?![^\\s,;|}\"])";

  private static final Pattern PAIR =
      Pattern.compile("(?<![\\w^])\\(\\s*+" + SIGNED + "\\s*+,\\s*+" + SIGNED + "\\s*+\\)");

  /** A sign with a blank before it and none after starts another column. */
  private static final Pattern SUM =
      Pattern.compile(
          START
              + "\\(?+ *+"
              + SIGNED
              + "(?: ++(?=[+-] ))?+\\+?([+-]) *+("
              + SIZE
              + ")"
              + UNIT
              + "(?: *+\\))?+"
              + END);

  /** Python leaves out a real part of zero. */
  private static final Pattern IMAGINARY = Pattern.compile(START + SIGNED + "j" + END);

  private Complex() {}

  /** The line with each complex number as one field. */
  static String joined(String line) {
    String text = line;
    if (text.indexOf('(') >= 0) {
      text =
          PAIR.matcher(text)
              .replaceAll(match -> field(line, match.start(), match.group(1), match.group(2)));
    }
    if (text.indexOf('j') >= 0 || text.indexOf('i') >= 0 || text.indexOf('I') >= 0) {
      text = SUM.matcher(text).replaceAll("$1" + JOINT + "$2$3");
      text = IMAGINARY.matcher(text).replaceAll("0" + JOINT + "$1");
    }
    return text;
  }

  /** Fortran may print one pair right after another. */
  private static String field(String line, int start, String real, String imaginary) {
    return (start > 0 && line.charAt(start - 1) == ')' ? " " : "") + real + JOINT + imaginary;
  }
}
