package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Warning;

/** Integrals under the names of the JSON format, and back. An infinite end or bound is left out. */
public final class IntegralsJson {
  private IntegralsJson() {}

  public static Map<String, Object> of(Integrals integrals) {
    return Json.object(
        "integrals", Json.each(integrals.all(), IntegralsJson::encode),
        "covariance", integrals.covariance(),
        "warnings",
            Json.each(
                integrals.warnings(), w -> Json.object("code", w.code(), "message", w.message())),
        "audit", AuditJson.of(integrals.audit()),
        "tails",
            Json.unlessEmpty(
                IntStream.range(0, integrals.all().size())
                    .filter(k -> integrals.tail(k).isPresent())
                    .mapToObj(
                        k ->
                            Json.object(
                                "index", k, "tail", encode(integrals.tail(k).orElseThrow())))
                    .toList()),
        "remarks",
            Json.unlessEmpty(
                Json.each(
                    integrals.remarks(), r -> Json.object("name", r.name(), "text", r.text()))));
  }

  private static Object encode(Integral one) {
    Bounds bounds = one.bounds();
    return Json.object(
        "name",
        one.name(),
        "unit",
        one.unit(),
        "from",
        Json.finite(one.from()),
        "to",
        Json.finite(one.to()),
        "value",
        one.value(),
        "error",
        one.error(),
        "direct",
        one.direct(),
        "bounds",
        Json.object(
            "lower",
            Json.finite(bounds.lower()),
            "upper",
            Json.finite(bounds.upper()),
            "kind",
            Json.word(bounds.kind()),
            "reason",
            bounds.reason()));
  }

  public static Integrals read(JsonNode root) {
    Map<Integer, Integral> tails = new TreeMap<>();
    for (JsonNode one : root.path("tails")) {
      tails.put(Json.field(one, "index", JsonNode::isInt).asInt(), decode(one.path("tail")));
    }
    List<Integrals.Remark> remarks =
        root.has("remarks")
            ? Json.list(
                root,
                "remarks",
                r -> new Integrals.Remark(Json.text(r, "name"), Json.text(r, "text")))
            : List.of();
    return numbers(root).described(AuditJson.read(root), tails, remarks);
  }

  private static Integrals numbers(JsonNode root) {
    return Integrals.of(
        Json.list(root, "integrals", IntegralsJson::decode),
        root.has("covariance")
            ? Optional.of(
                Json.list(root, "covariance", row -> Json.array(row, "covariance"))
                    .toArray(double[][]::new))
            : Optional.empty(),
        Json.list(
            root, "warnings", w -> new Warning(Json.text(w, "code"), Json.text(w, "message"))));
  }

  private static Integral decode(JsonNode node) {
    JsonNode bounds = node.path("bounds");
    return new Integral(
        Json.text(node, "name"),
        Json.text(node, "unit"),
        Json.optional(node, "from").orElse(Double.NEGATIVE_INFINITY),
        Json.optional(node, "to").orElse(Double.POSITIVE_INFINITY),
        Json.number(node, "value"),
        Json.optional(node, "error"),
        Json.optional(node, "direct"),
        new Bounds(
            Json.optional(bounds, "lower").orElse(Double.NEGATIVE_INFINITY),
            Json.optional(bounds, "upper").orElse(Double.POSITIVE_INFINITY),
            Json.kind(bounds, Bounds.Kind.values()),
            Json.text(bounds, "reason")));
  }
}
