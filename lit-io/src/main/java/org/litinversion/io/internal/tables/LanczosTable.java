package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.litinversion.api.Convention;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Digits;

/** Reads columns as Lanczos coefficients, in the conventions that are stated or that they show. */
public final class LanczosTable {
  /** In a shorter run, a whole first α may equal the count of the other rows by chance. */
  private static final int SHORTEST = 10;

  /** A norm that is quoted with five digits meets its source to this share. */
  private static final double SAME = 1e-4;

  /** A remark that the first β measures the source. */
  private static final Pattern SOURCE_REMARK =
      Pattern.compile(
          "(?iu)(?:(?:beta|β|\\bb)[_(\\[{ ]?0[)\\]}]?(?:\\^2)?|first"
              + " (?:beta|β))\\s*+(?:=|is)\\s*+(?:the )?(?:[|<⟨]|norm|length|sqrt|total)");

  private final Rows rows;
  private final Column alpha;
  private final Column beta;
  private final Set<Convention> stated;
  private final Supplier<OptionalDouble> recordedNorm;

  /** The norm is that of the file's comments. */
  public LanczosTable(Columns table, Set<Convention> stated, Supplier<OptionalDouble> norm) {
    rows = table.rows;
    Map<Role, Column> roles = table.as(Form.LANCZOS);
    alpha = Columns.of(roles, Role.ALPHA);
    beta = Columns.of(roles, Role.BETA);
    this.stated = stated;
    recordedNorm = norm;
    Optional.ofNullable(roles.get(Role.INDEX)).ifPresent(this::requireSequence);
    if (rows.endsShort && beta.index() != rows.width() - 1) {
      throw rows.ragged(rows.lines.get(rows.size() - 1), rows.width() - 1);
    }
    requireNoCountInFirstRow();
  }

  private void requireSequence(Column step) {
    if (rows.size() > 1 && step.at(0) == -1 && step.at(1) == -2) {
      throw new InvalidInputException(
          rows.name
              + ": numbers its rows -1, -2 and so on, as BIGSTICK does after a thick restart. They"
              + " are no tridiagonal matrix, and have lost the pivot; run without a restart");
    }
    if (step.at(0) > 1) {
      throw rows.refusal(
          rows.lines.get(0),
          "the Lanczos steps are not numbered from 0 or 1, so the first are missing");
    }
    for (int row = 1; row < rows.size(); row++) {
      if (step.at(row) != step.at(row - 1) + 1) {
        throw rows.refusal(rows.lines.get(row), "the Lanczos steps are not numbered in sequence");
      }
    }
  }

  /** A line such as "60 3.0" above sixty rows of α and β looks like one more of them. */
  private void requireNoCountInFirstRow() {
    if (alpha.index() == 0
        && rows.size() > SHORTEST
        && alpha.raw(0) == rows.size() - 1
        && IntStream.range(1, rows.size())
            .noneMatch(i -> alpha.raw(i) == Math.rint(alpha.raw(i)))) {
      int line = rows.lines.get(0);
      throw Hints.aboutHeader(line)
          .after(
              rows.refusal(
                  line, "this is the count of the rows below, and hardly the first alpha"));
    }
  }

  public double[] alphas() {
    return alpha.all();
  }

  /** β_i couples rows i and i + 1. The last, which couples nothing, may be missing. */
  public double[] betas() {
    int last = rows.size() - 1;
    boolean shifted = firstBeta() != Convention.FIRST_BETA_COUPLES;
    int end = !shifted && !Double.isFinite(beta.raw(last)) ? last : last + 1;
    return IntStream.range(shifted ? 1 : 0, end)
        .mapToDouble(row -> isSquared() ? root(row) : beta.at(row))
        .toArray();
  }

  private double root(int row) {
    // Where a run has exhausted its space, the last β² is rounding of either sign.
    if (beta.at(row) < 0
        && (row < rows.size() - 1 || firstBeta() != Convention.FIRST_BETA_COUPLES)) {
      throw rows.refusal(rows.lines.get(row), "beta squared is negative");
    }
    return Math.sqrt(Math.abs(beta.at(row)));
  }

  private Optional<Convention> stated(Convention like) {
    return stated.stream().filter(like::isAlternativeTo).findAny();
  }

  private boolean isSquared() {
    return stated(Convention.BETA)
        .map(power -> power == Convention.BETA_SQUARED)
        .orElseGet(() -> Role.isBetaSquared(beta.name()));
  }

  private Convention firstBeta() {
    return stated(Convention.FIRST_BETA_NORM)
        .orElseGet(
            () -> {
              if (rows.size() > 1 ? !(Math.abs(beta.raw(0)) > 0) : beta.raw(0) == 0) {
                return Convention.FIRST_BETA_UNUSED;
              }
              return firstBetaIsTheRecordedNorm() || hasSourceRemark()
                  ? Convention.FIRST_BETA_NORM
                  : Convention.FIRST_BETA_COUPLES;
            });
  }

  private boolean hasSourceRemark() {
    // A file that numbers its steps from 1 lists no β_0.
    return rows.comments.all().stream().anyMatch(line -> SOURCE_REMARK.matcher(line).find())
        && !(alpha.index() > 0 && rows.counts(0) && rows.raw(0, 0) == 1)
        && Double.isFinite(beta.raw(rows.size() - 1))
        && (readableNorm().isEmpty() || agrees(beta.raw(0), readableNorm().getAsDouble()));
  }

  private boolean firstBetaIsTheRecordedNorm() {
    return readableNorm().stream()
        .anyMatch(norm -> !Digits.areFew(norm) && agrees(beta.raw(0), norm));
  }

  private static boolean agrees(double source, double norm) {
    return same(source, norm) || same(source * source, norm);
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) <= SAME * Math.abs(other);
  }

  /** A flag may overrule a comment that cannot be read, so only {@link #norm} refuses one. */
  private OptionalDouble readableNorm() {
    try {
      return recordedNorm.get();
    } catch (InvalidInputException e) {
      return OptionalDouble.empty();
    }
  }

  /** The number with which the rows, or a line above them, measure the source. */
  private OptionalDouble source() {
    if (firstBeta() == Convention.FIRST_BETA_NORM) {
      return OptionalDouble.of(beta.at(0));
    }
    return rows.leading.stream()
        .filter(line -> !line.skipped() || (line.value() > 0 && readableNorm().isEmpty()))
        .mapToDouble(Rows.Leading::value)
        .findAny();
  }

  /** Whether that number is a length, if the user or the file says so. */
  private Optional<Convention> measure(double source) {
    Optional<Convention> stated = stated(Convention.LENGTH);
    if (stated.isPresent()) {
      return stated;
    }
    OptionalDouble norm = readableNorm();
    if (source == 1 || (norm.isPresent() && same(source * source, norm.getAsDouble()))) {
      return Optional.of(Convention.LENGTH);
    }
    if (firstBeta() != Convention.FIRST_BETA_NORM) {
      return Optional.empty();
    }
    // A first β that a comment calls the norm is either a length, or a total among roots.
    return isSquared()
        ? Optional.of(Convention.LENGTH_SQUARED)
        : Optional.of(Convention.LENGTH).filter(length -> norm.isEmpty());
  }

  /** The total strength, if the file gives it. */
  public OptionalDouble norm() {
    OptionalDouble recorded = recordedNorm.get();
    if (source().isEmpty()) {
      return recorded.stream().map(n -> stated.contains(Convention.LENGTH) ? n * n : n).findAny();
    }
    double source = source().getAsDouble();
    if (!(source > 0) || (recorded.isPresent() && !agrees(source, recorded.getAsDouble()))) {
      throw new InvalidInputException(
              rows.name
                  + ": measures its source as "
                  + source
                  + (source > 0
                      ? ", but records a norm of " + recorded.getAsDouble()
                      : ", which is not positive")
                  + "; give the total strength as the norm")
          .withRemedies(Remedy.Kind.NORM);
    }
    return OptionalDouble.of(total(source));
  }

  private double total(double source) {
    Convention guess = readableNorm().isPresent() ? Convention.LENGTH_SQUARED : Convention.LENGTH;
    return measure(source).orElse(guess) == Convention.LENGTH ? source * source : source;
  }

  /** Those that are stated, or that the file shows. */
  public Set<Convention> conventions() {
    Set<Convention> all = EnumSet.noneOf(Convention.class);
    all.addAll(stated);
    if (isSquared()) {
      all.add(Convention.BETA_SQUARED);
    }
    if (firstBeta() != Convention.FIRST_BETA_COUPLES) {
      all.add(firstBeta());
    }
    return all;
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (Role.isBetaSquared(beta.name())) {
      notes.add(
          "the column '"
              + beta.name()
              + (isSquared() ? "' is read as beta squared" : "' is read as beta, as stated"));
    }
    if (firstBeta() == Convention.FIRST_BETA_NORM) {
      notes.add(
          "the first beta of the column, "
              + beta.at(0)
              + ", is read as the norm of the source, and couples no rows");
    }
    return notes;
  }

  public List<Warning> warnings() {
    List<Warning> found = new ArrayList<>();
    if (firstBeta() == Convention.FIRST_BETA_NORM
        && !stated.contains(Convention.FIRST_BETA_NORM)
        && readableNorm().isEmpty()) {
      found.add(
          new Warning(
              "beta-doubtful",
              "from a remark in "
                  + rows.name
                  + ", its first beta is taken for the norm of the source. State the"
                  + " convention: first-beta-norm, or first-beta-couples"));
    }
    source().stream()
        .filter(source -> source > 0 && measure(source).isEmpty())
        .mapToObj(
            source ->
                new Warning(
                    "norm-guessed",
                    "the number "
                        + source
                        + " in "
                        + rows.name
                        + " may be the length of the source, as HPhi writes it, or its square; the"
                        + " total strength is taken to be "
                        + total(source)
                        + ". State the convention: length, or length-squared"))
        .forEach(found::add);
    return found;
  }
}
