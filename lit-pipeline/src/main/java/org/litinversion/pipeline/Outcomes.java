package org.litinversion.pipeline;

import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.Audit;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;

/** What the log says of the value that a step gave. */
final class Outcomes {
  private Outcomes() {}

  /** A colon and some words, or nothing for a value that lit does not know. */
  static String of(Object value) {
    String words = words(value);
    return words.isEmpty() ? "" : ": " + words;
  }

  private static String words(Object value) {
    if (value instanceof Problem problem) {
      return problem.data().values().length
          + " rows, "
          + problem.poles().size()
          + " fitted and "
          + problem.knownLines().size()
          + " known lines";
    }
    if (value instanceof Result result) {
      return "trusted from "
          + Words.brief(result.trusted().from())
          + " to "
          + Words.brief(result.trusted().to())
          + ", misfit "
          + Words.brief(result.misfit())
          + ", "
          + result
              .band()
              .map(band -> "a band with " + band.draws().size() + " draws")
              .orElse("no band")
          + ", "
          + checks(result.audit(), result.warnings());
    }
    if (value instanceof Integrals integrals) {
      return integrals.all().size()
          + " in all, "
          + bounded(integrals.all().stream().map(Integral::bounds))
          + ", "
          + checks(integrals.audit(), integrals.warnings());
    }
    if (value instanceof Moment moment) {
      return Words.measured(moment.value(), moment.error())
          + ", up to "
          + Words.brief(moment.upTo());
    }
    if (value instanceof List<?> list && list.stream().allMatch(Bounds.class::isInstance)) {
      return list.size() + " in all, " + bounded(list.stream().map(Bounds.class::cast));
    }
    if (value instanceof Comparison comparison) {
      return comparison.entries().stream().filter(entry -> entry.failure().isPresent()).count()
          + " of "
          + comparison.entries().size()
          + " failed";
    }
    if (value instanceof LineFit fit) {
      return fit.lines().size() + " lines";
    }
    return value instanceof Series series ? words(series.result()) : "";
  }

  private static String bounded(Stream<Bounds> bounds) {
    return bounds.filter(one -> Double.isFinite(one.upper() - one.lower())).count()
        + " bounded on both sides";
  }

  private static String checks(Audit audit, List<Warning> warnings) {
    int count = audit.findings().size();
    return (count - audit.contradictions().size())
        + " of "
        + count
        + " checks passed, "
        + (warnings.isEmpty()
            ? "no warnings"
            : "warnings " + warnings.stream().map(Warning::code).toList());
  }
}
