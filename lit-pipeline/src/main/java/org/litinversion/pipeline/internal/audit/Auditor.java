package org.litinversion.pipeline.internal.audit;

import java.util.Optional;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.api.internal.stored.RecordedData;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.integrals.Additive;
import org.litinversion.pipeline.internal.integrals.Product;
import org.litinversion.pipeline.internal.integrals.Quadrature;

/**
 * Holds a result against its own input, whatever its method. A response that was drawn from lines
 * is held against those, and lines that a method found behind a table against that table.
 */
public final class Auditor {
  private final Parallel parallel;

  public Auditor(Parallel parallel) {
    this.parallel = parallel;
  }

  /** For a step that belongs to no {@code Lit}, and so borrows no threads. */
  public static Auditor alone() {
    return new Auditor(new Parallel(Runnable::run));
  }

  /** The result with its findings, and a warning for each kind of contradiction. */
  public Result audited(Result result) {
    Problem problem = result.problem();
    // Stacked rows have no kernel in common, and each part has been held against its own.
    if (result.solution().continuum() instanceof Additive
        && problem.data() instanceof RecordedData) {
      return result;
    }
    // The rows of a product were made of it, and say nothing.
    if (result.method().equals(Product.METHOD)) {
      return result;
    }
    Findings findings = new Findings();
    LevelAudit.check(result, findings);
    if (Provenance.isFromRows(result)) {
      RowAudit.of(result).check(findings);
      if (problem.data() instanceof Transform table) {
        Balance.check(result, table, findings);
      }
    }
    Optional<Spectrum> lines = problem.spectrum().or(result.solution()::spectrum);
    if (lines.isPresent() || problem.total().isPresent()) {
      SpectrumAudit sums = new SpectrumAudit(result, Quadrature.of(result), findings);
      lines.ifPresent(spectrum -> sums.check(spectrum, parallel));
      // A fold moves strength below the threshold. The response behind it holds a stated total.
      if (result.solution().resolution().isEmpty()) {
        problem.total().ifPresent(sums::checkTotal);
      }
    }
    return findings.addedTo(result);
  }
}
