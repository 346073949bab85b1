package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Audit;

/** The findings of an audit under the names of the JSON format, and back. */
final class AuditJson {
  private AuditJson() {}

  /** None where there are no findings. An infinite limit is left out. */
  static Optional<List<Object>> of(Audit audit) {
    return Json.unlessEmpty(Json.each(audit.findings(), AuditJson::encode));
  }

  private static Object encode(Audit.Finding one) {
    return Json.object(
        "name", one.name(),
        "value", one.value(),
        "expected", one.expected(),
        "least", Json.finite(one.least()),
        "most", Json.finite(one.most()),
        "holds", one.holds());
  }

  static Audit read(JsonNode root) {
    return root.has("audit") ? new Audit(Json.list(root, "audit", AuditJson::decode)) : Audit.NONE;
  }

  private static Audit.Finding decode(JsonNode node) {
    return new Audit.Finding(
        Json.text(node, "name"),
        Json.number(node, "value"),
        Json.number(node, "expected"),
        Json.optional(node, "least").orElse(Double.NEGATIVE_INFINITY),
        Json.optional(node, "most").orElse(Double.POSITIVE_INFINITY));
  }
}
