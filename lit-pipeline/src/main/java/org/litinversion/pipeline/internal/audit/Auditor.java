package org.litinversion.pipeline.internal.audit;

import java.util.Optional;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;

/**
 * Holds a result against its own input, whatever its method. A response that was drawn from lines
 * is held against those, and lines that a method found behind a table against that table.
 */
public final class Auditor {
  private Auditor() {}

  /** The result with its findings, and a warning for each kind of contradiction. */
  public static Result audited(Result result) {
    Findings findings = new Findings();
    Problem problem = result.problem();
    Optional<Spectrum> drawnFrom = result.solution().spectrum();
    LevelAudit.check(result, findings);
    // Rows that were made of a spectrum for other methods say nothing about a result from its
    // lines.
    if (drawnFrom.isEmpty() || problem.spectrum().isEmpty()) {
      RowAudit.of(result).check(findings);
      Balance.check(result, findings);
    }
    problem
        .spectrum()
        .or(() -> drawnFrom)
        .ifPresent(lines -> SpectrumAudit.check(result, lines, findings));
    problem.total().ifPresent(total -> SpectrumAudit.checkTotal(result, total, findings));
    return findings.addedTo(result);
  }
}
