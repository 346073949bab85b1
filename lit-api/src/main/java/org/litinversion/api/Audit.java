package org.litinversion.api;

import java.util.List;
import java.util.Optional;

/**
 * What came of holding a result against its own input. A finding that does not hold comes with a
 * warning, which names the likely cause.
 */
public record Audit(List<Finding> findings) {
  /** That of a result which nothing has checked. */
  public static final Audit NONE = new Audit(List.of());

  /** Copies the list. */
  public Audit {
    findings = List.copyOf(findings);
  }

  /**
   * One number of a result, beside what its input says.
   *
   * @param name such as {@code chi^2}, {@code total} or {@code first moment}
   * @param value what the result has
   * @param expected what the input leads one to expect
   * @param least the least value that agrees with the input; may be infinite
   * @param most the greatest such value; may be infinite
   */
  public record Finding(String name, double value, double expected, double least, double most) {
    /** Checks the numbers. */
    public Finding {
      Require.finite(value, "the audit's " + name);
      Require.finite(expected, "the expected " + name);
      Require.that(least <= most, "the audit allows no value for the " + name);
    }

    /** A value that may differ from the expected one by some amount. */
    public static Finding within(String name, double value, double expected, double allowed) {
      return new Finding(name, value, expected, expected - allowed, expected + allowed);
    }

    /** Whether the value agrees with the input. */
    public boolean holds() {
      return least <= value && value <= most;
    }
  }

  /** The findings that do not hold. */
  public List<Finding> contradictions() {
    return findings.stream().filter(finding -> !finding.holds()).toList();
  }

  /** The first finding of a name. */
  public Optional<Finding> finding(String name) {
    return findings.stream().filter(finding -> finding.name.equals(name)).findFirst();
  }
}
