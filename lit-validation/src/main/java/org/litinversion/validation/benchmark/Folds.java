package org.litinversion.validation.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Curve;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.truth.Truths;
import org.litinversion.report.internal.text.ComparisonTable;
import org.litinversion.validation.internal.scores.Accuracy;

/** What rows and tables must say of a folded result. */
final class Folds {
  static final String SHORT_TRUTH = "truth-too-short";

  /** A smaller share of an error leaves its size as it is. */
  private static final double MATTERS = 0.25;

  private Folds() {}

  /** The resolution, with its width at the scored energies if its name does not give that. */
  static String words(Resolution resolution, double[] omega) {
    if (!resolution.toString().equals(resolution.name())) {
      return ComparisonTable.rounded(resolution.toString());
    }
    var widths = Arrays.stream(omega).map(resolution::width).summaryStatistics();
    String least = Words.brief(widths.getMin());
    String most = Words.brief(widths.getMax());
    return resolution + " of width " + least + (least.equals(most) ? "" : " to " + most);
  }

  /** The label of some rows of one method, marked if any of them is folded. */
  static String label(List<Row> own) {
    String method = own.get(0).method();
    List<String> folds = own.stream().flatMap(row -> row.resolution().stream()).toList();
    if (folds.isEmpty()) {
      return method;
    }
    long scored = own.stream().filter(row -> row.failure().isEmpty()).count();
    long kinds = folds.stream().distinct().count();
    return "%s (folded%s: %s)"
        .formatted(
            method,
            folds.size() < scored ? " in " + folds.size() + " of " + scored + " cases" : "",
            kinds == 1 ? folds.get(0) : kinds + " resolutions");
  }

  /** A table counts as zero beyond its ends. This tells what its end values would add there. */
  static Optional<Warning> ofShortTruth(
      Result result, Response truth, double[] omega, Accuracy accuracy) {
    if (!(truth instanceof Curve table) || result.solution().resolution().isEmpty()) {
      return Optional.empty();
    }
    double[] known = table.omega();
    double first = known[0];
    double last = known[known.length - 1];
    Response beyond = x -> x < first ? table.at(first) : x > last ? table.at(last) : 0;
    double share =
        Vectors.norm(Truths.alike(result, beyond, omega))
            / Vectors.norm(Truths.alike(result, table, omega));
    return share > MATTERS * accuracy.error()
        ? Optional.of(
            new Warning(
                SHORT_TRUTH,
                "the resolution reaches beyond the table of the truth, where R may add "
                    + Words.brief(share)
                    + " of the folded truth, so the scores are in doubt; extend the table"))
        : Optional.empty();
  }

  static boolean hasShortTruth(Row row) {
    return row.warnings().stream().anyMatch(warning -> warning.code().equals(SHORT_TRUTH));
  }

  /** A short truth is the fault of the case, and no warning of the method. */
  static boolean warned(Row row) {
    return row.warnings().size() > (hasShortTruth(row) ? 1 : 0);
  }
}
