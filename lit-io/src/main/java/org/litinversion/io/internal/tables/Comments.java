package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.Text;

/** The titles and comments of a file, and the statements among them. */
public final class Comments {
  /** Enough to show of any header. Statements are read from all. */
  private static final int SHOWN = 200;

  /** A longer comment is no list of settings. */
  private static final int LONGEST = 10_000;

  /** A comma before a digit is a decimal one, or part of a list of numbers. */
  private static final Pattern SEPARATOR = Pattern.compile(",?;|,(?=\\s*+\\p{Alpha})");

  /** The blank between a value, with perhaps a unit, and the next name. */
  private static final Pattern NEXT =
      Pattern.compile("(=\\s*+[^\\s=]++(?:\\s++[^\\s=(#]++)??)\\s++(?=[\\w-]++\\s*+=)");

  /** A list of conventions has commas before letters. */
  private static final Pattern CONVENTIONS =
      Pattern.compile(
          "(?i)\\bconventions?\\s*+[=:]\\s*+[\\w-]++(?:\\s*+,\\s*+[\\w-]++(?=\\s*+(?:[,;(#]|$)))++");

  /** Whatever follows such a label is somebody's text, in any file. */
  private static final Pattern TEXT =
      Pattern.compile("(?i)(?:\\w++ )?(?:command(?: line)?|file(?: ?name)?|path)\\s*+:.*");

  /** In a table of lit, a line that does not start so is a note, which may quote anything. */
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)(?:[\\w-]++|threshold exponent|total strength)\\s*+=.*"
              + "|(?:norm|e_?0|threshold(?:[ _-]exponent)?|pole|conventions?)\\s*+:.*");

  private static final Pattern QUOTED = Pattern.compile("[\\w-]++\\s*+=\\s*+\".*\"");

  private static final Pattern WIDTH =
      Pattern.compile("sigma_I *+= *+(\\S++)(?: \\p{Alpha}\\S*+)?");

  private final List<String> all = new ArrayList<>();
  private volatile @Nullable List<String> statements;

  Comments() {}

  void add(String comment) {
    if (!comment.isBlank()) {
      all.add(Text.oneLine(comment).strip());
    }
  }

  List<String> all() {
    return all;
  }

  public List<String> shown() {
    return List.copyOf(all.subList(0, Math.min(SHOWN, all.size())));
  }

  /** Whether lit wrote them. A result that a program of the user's writes has no version. */
  public boolean areOwn() {
    return has("version: lit ") || (has("method: ") && has("misfit: ") && has("trusted: "));
  }

  private boolean has(String start) {
    return all.stream().anyMatch(comment -> comment.startsWith(start));
  }

  /** The statements, of which several may share a comment, as in {@code norm = 2, e0 = -28}. */
  public List<String> statements() {
    List<String> known = statements;
    if (known == null) {
      boolean own = areOwn();
      known =
          all.stream()
              .filter(
                  line -> line.length() <= LONGEST && (line.contains("=") || line.contains(":")))
              .filter(line -> own ? SETTING.matcher(line).matches() : !TEXT.matcher(line).matches())
              .flatMap(Comments::split)
              .toList();
      statements = known;
    }
    return known;
  }

  private static Stream<String> split(String comment) {
    if (QUOTED.matcher(comment).matches()) {
      return Stream.of(comment);
    }
    String text =
        CONVENTIONS
            .matcher(comment)
            .replaceAll(list -> list.group().replaceAll("\\s*+,\\s*+", "+"));
    return SEPARATOR.splitAsStream(NEXT.matcher(text).replaceAll("$1;")).map(String::strip);
  }

  /** The different σ_I that are recorded. */
  double[] widths() {
    return statements().stream()
        .map(WIDTH::matcher)
        .filter(Matcher::matches)
        .mapToDouble(match -> Numbers.parse(match.group(1)))
        .filter(Double::isFinite)
        .distinct()
        .toArray();
  }
}
