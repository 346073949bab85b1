package org.litinversion.io.internal.json;

import static org.litinversion.io.internal.json.Json.array;
import static org.litinversion.io.internal.json.Json.field;
import static org.litinversion.io.internal.json.Json.list;
import static org.litinversion.io.internal.json.Json.number;
import static org.litinversion.io.internal.json.Json.numbers;
import static org.litinversion.io.internal.json.Json.object;
import static org.litinversion.io.internal.json.Json.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.api.internal.stored.RecordedData;

/** Data of any kind but a table of L: all that they state, except their kernel. */
final class DataJson {
  private DataJson() {}

  static Map<String, Object> of(Problem problem) {
    Data data = problem.data();
    Scales scales = Scales.of(problem);
    double[] omega = scales.steps(1);
    return object(
        "kind",
        data.kind(),
        "parameters",
        new TreeMap<>(data.parameters()),
        "axis",
        data.axis(),
        "positions",
        data.positions(),
        "values",
        data.values(),
        "errors",
        Stated.errors(data),
        "covariance",
        data.covariance(),
        "samples",
        samples(data),
        "support",
        data.support().map(DataJson::interval),
        "range",
        interval(data.range()),
        "resolution",
        object("omega", omega, "values", Arrays.stream(omega).map(scales::at).toArray()));
  }

  static Data read(JsonNode node) {
    JsonNode named = field(node, "parameters", JsonNode::isObject);
    Map<String, Double> parameters = new TreeMap<>();
    named.fieldNames().forEachRemaining(name -> parameters.put(name, number(named, name)));
    JsonNode resolution = node.path("resolution");
    return new RecordedData(
        text(node, "kind"),
        Collections.unmodifiableMap(parameters),
        text(node, "axis"),
        numbers(node, "positions"),
        numbers(node, "values"),
        Optional.of(numbers(node, "errors")),
        covariance(node),
        samples(node),
        Optional.ofNullable(node.get("support")).map(DataJson::interval),
        interval(node.path("range")),
        Curve.of(numbers(resolution, "omega"), numbers(resolution, "values")));
  }

  static Optional<double[][]> covariance(JsonNode node) {
    return node.has("covariance")
        ? Optional.of(
            list(node, "covariance", row -> array(row, "covariance")).toArray(double[][]::new))
        : Optional.empty();
  }

  static Optional<Integer> samples(Data data) {
    return data.samples().stream().boxed().findAny();
  }

  static OptionalInt samples(JsonNode node) {
    return node.has("samples")
        ? OptionalInt.of(field(node, "samples", JsonNode::isInt).intValue())
        : OptionalInt.empty();
  }

  static Object interval(Interval range) {
    return object("from", range.from(), "to", range.to());
  }

  static Interval interval(JsonNode node) {
    return new Interval(number(node, "from"), number(node, "to"));
  }
}
