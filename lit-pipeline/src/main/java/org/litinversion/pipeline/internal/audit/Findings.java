package org.litinversion.pipeline.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.litinversion.api.Audit;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;

/** What an audit has found so far, and the warnings that go with it. */
final class Findings {
  private final List<Audit.Finding> all = new ArrayList<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();

  /** Records a finding. If it does not hold, it is warned of, once for each code. */
  boolean hold(Audit.Finding finding, String code, Supplier<String> message) {
    all.add(finding);
    if (!finding.holds()) {
      warnings.computeIfAbsent(code, key -> new Warning(code, message.get()));
    }
    return finding.holds();
  }

  /** Records a finding that follows from one which is warned of. */
  void note(Audit.Finding finding) {
    all.add(finding);
  }

  /** The result with these findings, and with the warnings that it does not have yet. */
  Result addedTo(Result result) {
    Result audited = result.withAudit(new Audit(all));
    for (Warning warning : warnings.values()) {
      if (!result.warnings().contains(warning)) {
        audited = audited.annotated(s -> s.withWarning(warning.code(), warning.message()));
      }
    }
    return audited;
  }
}
