package org.litinversion.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.litinversion.api.Audit;

/** An audit in one line. */
final class AuditNote {
  /** More findings than this are counted, not named. */
  private static final int NAMED = 6;

  private AuditNote() {}

  /** None if nothing was checked. */
  static Optional<String> of(Audit audit) {
    List<Audit.Finding> failed = audit.contradictions();
    int count = audit.findings().size();
    if (count == 0) {
      return Optional.empty();
    }
    String checks = count + (count == 1 ? " check" : " checks") + " against the input";
    return Optional.of(
        failed.isEmpty()
            ? "passed " + checks
            : "failed "
                + failed.size()
                + " of "
                + checks
                + ": "
                + failed.stream()
                    .limit(NAMED)
                    .map(Audit.Finding::name)
                    .collect(Collectors.joining("; "))
                + (failed.size() > NAMED ? "; and more" : ""));
  }
}
