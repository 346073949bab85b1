package org.litinversion.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.litinversion.api.Convention;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.io.internal.tables.Comments;
import org.litinversion.io.internal.tables.KernelLabels;
import org.litinversion.io.internal.text.Numbers;

/**
 * What the comments of a file record about its problem, as in {@code # norm = 2} or {@code # e0 =
 * -28, threshold = 5}. A value that is no number, or two different ones, are refused when asked
 * for.
 */
public final class Recorded {
  /** A name, a value, and whatever follows. */
  private static final Pattern STATEMENT =
      Pattern.compile("(?i)([a-z][a-z0-9 _()^*²-]*?)\\s*+([=:])\\s*+([^\\s#!]++)\\s*+(.*+)");

  private static final Pattern CONVENTIONS =
      Pattern.compile("(?i)conventions?\\s*+([=:])\\s*+([\\w+-]++)\\s*+(?:[(\\[#!].*)?");

  private static final Pattern NUMBER = Pattern.compile("[-+.]*+\\d.*+");

  /** What would change a number if it followed: another one, or arithmetic. */
  private static final Pattern MORE = Pattern.compile("[-+*/^x×,. ]*+\\d.*+|[*/^×].*+");

  private final String name;
  private final Comments comments;

  Recorded(String name, Comments comments) {
    this.name = name;
    this.comments = comments;
  }

  private List<String> texts(String key) {
    Pattern named = Pattern.compile("(?i)(?:" + key + ")\\s*+[=:]");
    return comments.statements().stream()
        .filter(statement -> named.matcher(statement).lookingAt())
        .map(STATEMENT::matcher)
        .filter(Matcher::matches)
        .filter(match -> !isProse(match))
        // Such a text is no number, and is refused whole.
        .map(
            match ->
                match.group(3)
                    + (MORE.matcher(match.group(4)).matches() ? " " + match.group(4) : ""))
        .distinct()
        .toList();
  }

  /** A sentence has a word for its value, or several words after a colon and a number. */
  private static boolean isProse(Matcher match) {
    boolean number = NUMBER.matcher(match.group(3)).matches();
    boolean wordy = match.group(4).replaceFirst("\\s*+[(\\[#!].*+", "").contains(" ");
    return match.group(2).equals(":") ? !number || wordy : !number && wordy;
  }

  private double number(String what, String text) {
    double value = Numbers.parse(text.replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          name + ": the comment that records its " + what + " is unusable: " + Numbers.fault(text));
    }
    return value;
  }

  private OptionalDouble single(String what, String key) {
    double[] values =
        texts(key).stream().mapToDouble(text -> number(what, text)).distinct().toArray();
    if (values.length > 1) {
      throw new InvalidInputException(
          name
              + ": records several values of its "
              + what
              + "; keep each run in a file of its own");
    }
    return Arrays.stream(values).findAny();
  }

  /** The factor on the strengths, from {@code norm}. */
  public OptionalDouble norm() {
    return single("norm", "norm");
  }

  /**
   * The total strength of a Lanczos run, from {@code norm}, {@code normalization} or {@code total
   * strength}, or from {@code norm^2} or {@code sqrt(norm)}.
   */
  public OptionalDouble lanczosNorm() {
    OptionalDouble square = single("norm", "norm ?(\\^ ?2|\\*\\*2|²|[ _-]?squared)");
    OptionalDouble root = single("norm", "sqrt ?\\(norm\\)");
    OptionalDouble plain =
        square.isPresent() ? square : single("norm", "norm(ali[sz]ation)?|total[ _]strength");
    return plain.isPresent() ? plain : root.stream().map(length -> length * length).findAny();
  }

  /** The energy to subtract from those in the file, from {@code e0}. */
  public OptionalDouble e0() {
    return single("e0", "e_?0");
  }

  /** The period of a thermal correlator, from {@code beta}. */
  public OptionalDouble beta() {
    return single("beta", "beta");
  }

  /** The interval of some Chebyshev moments, from {@code interval = A:B}. */
  public Optional<Interval> interval() {
    List<String> all = texts("interval");
    if (all.isEmpty()) {
      return Optional.empty();
    }
    String[] ends = all.get(0).split(":", -1);
    if (all.size() > 1 || ends.length != 2) {
      throw new InvalidInputException(name + ": must record one interval, as A:B");
    }
    return Optional.of(new Interval(number("interval", ends[0]), number("interval", ends[1])));
  }

  /** The threshold, counted from e0. */
  public OptionalDouble threshold() {
    return single("threshold", "threshold");
  }

  /** The power with which the response rises, from {@code threshold-exponent}. */
  public OptionalDouble thresholdExponent() {
    return single("threshold exponent", "threshold[ _-]exponent");
  }

  /** The energies of lines to be fitted, from {@code pole = E}. */
  public List<Double> poles() {
    return texts("pole").stream()
        .filter(text -> !text.contains(":"))
        .map(text -> number("pole", text))
        .toList();
  }

  /** The lines of known strength, from {@code pole = E:STRENGTH} or {@code E:STRENGTH:ERROR}. */
  public List<Line> knownLines() {
    return texts("pole").stream()
        .map(text -> text.split(":", 3))
        .filter(parts -> parts.length > 1)
        .map(this::knownLine)
        .toList();
  }

  private Line knownLine(String[] parts) {
    Line line = Line.of(number("pole", parts[0]), number("pole", parts[1]));
    return parts.length == 2 ? line : line.withError(number("pole", parts[2]));
  }

  /**
   * The kernel, from {@code kernel = mirror}. One that lit does not know must be set on the
   * transform.
   */
  public Optional<Kernel> kernel() {
    boolean own = comments.areOwn();
    List<Kernel> all =
        comments.statements().stream()
            .flatMap(statement -> KernelLabels.in(statement, own).stream())
            .distinct()
            .toList();
    if (all.size() > 1) {
      throw new InvalidInputException(
          name + ": records several kernels; keep each run in a file of its own");
    }
    return all.stream().findAny();
  }

  /**
   * The conventions, from {@code convention = z-h} or {@code convention = beta-squared, length}.
   */
  public List<Convention> conventions() {
    return comments.statements().stream()
        .map(CONVENTIONS::matcher)
        .filter(Matcher::matches)
        .flatMap(
            match ->
                Stream.of(match.group(2).split("\\+", -1))
                    // Other programs have conventions too, as in "convention: Edmonds".
                    .filter(label -> resemblesOne(label))
                    .map(this::convention))
        .distinct()
        .toList();
  }

  private static boolean resemblesOne(String label) {
    return label.matches("(?i).*(?:beta|length).*|[zh]\\W?_?[zh]");
  }

  private Convention convention(String label) {
    try {
      return Convention.named(label);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(name + ": " + e.getMessage(), e);
    }
  }
}
