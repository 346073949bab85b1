package org.litinversion.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;

/** Rebuilds a result from its JSON, and refuses a field that is missing or of the wrong type. */
final class JsonDecoding {
  private JsonDecoding() {}

  static List<ResultJson.Entry> entries(String format, JsonNode root) {
    requireFormat(format, root);
    return list(
        root,
        "entries",
        entry ->
            new ResultJson.Entry(
                text(entry, "label"),
                Optional.ofNullable(entry.get("result")).map(JsonDecoding::of),
                entry.has("failure") ? Optional.of(text(entry, "failure")) : Optional.empty(),
                optional(entry, "distance")));
  }

  private static void requireFormat(String format, JsonNode root) {
    if (!root.path("format").asText().equals(format)) {
      throw new InvalidInputException("is not in the format " + format);
    }
    int version = field(root, "formatVersion", JsonNode::isInt).asInt();
    if (version != ResultJson.VERSION) {
      throw new InvalidInputException(
          "has format version "
              + version
              + ", and this release reads version "
              + ResultJson.VERSION);
    }
  }

  static Tabulation of(JsonNode root) {
    requireFormat(ResultJson.FORMAT, root);
    double[] omega = numbers(root, "omega");
    Result result =
        Result.of(
            text(root, "method"),
            problem(root.path("problem")),
            solution(root, omega),
            numbers(root, "backTransform"),
            number(root, "misfit"));
    return new Tabulation(
        result,
        Curve.of(omega, numbers(root, "response")),
        list(root, "moments", JsonDecoding::moment),
        list(root, "notes", note -> new Tabulation.Note(text(note, "name"), text(note, "text"))));
  }

  private static Solution solution(JsonNode root, double[] omega) {
    JsonNode trusted = root.path("trusted");
    Solution solution =
        Solution.of(
                curve(root, "response", omega),
                new Interval(number(trusted, "from"), number(trusted, "to")))
            .endingAt(optional(root, "end").orElse(Double.POSITIVE_INFINITY))
            .withLines(list(root, "lines", JsonDecoding::line));
    for (JsonNode s : field(root, "settings", JsonNode::isArray)) {
      solution = solution.withSetting(text(s, "name"), text(s, "value"), text(s, "reason"));
    }
    for (JsonNode warning : field(root, "warnings", JsonNode::isArray)) {
      solution = solution.withWarning(text(warning, "code"), text(warning, "message"));
    }
    if (root.has("inputError")) {
      JsonNode error = root.path("inputError");
      solution =
          solution.withInputError(
              new InputError(kind(error, InputError.Kind.values()), number(error, "size")));
    }
    if (root.has("repeatOptions")) {
      solution =
          solution.withRepeatOptions(options(field(root, "repeatOptions", JsonNode::isObject)));
    }
    if (root.has("scan")) {
      solution = solution.withScan(scan(root.path("scan")));
    }
    return root.has("band") ? solution.withBand(band(root.path("band"), omega)) : solution;
  }

  private static Problem problem(JsonNode node) {
    Problem problem = Problem.of(transform(node), number(node, "threshold"));
    if (node.has("thresholdExponent")) {
      problem = problem.withThresholdExponent(number(node, "thresholdExponent"));
    }
    if (node.has("total")) {
      problem = problem.withTotal(number(node, "total"));
    }
    for (double pole : numbers(node, "poles")) {
      problem = problem.withPole(pole);
    }
    for (Line line : list(node, "knownLines", JsonDecoding::line)) {
      problem = problem.withKnownLine(line.energy(), line.strength());
    }
    return field(node, "signed", JsonNode::isBoolean).asBoolean() ? problem.asSigned() : problem;
  }

  private static Transform transform(JsonNode node) {
    double[] sigmaR = numbers(node, "sigmaR");
    double[] sigmaI = numbers(node, "sigmaI");
    if (sigmaI.length != sigmaR.length
        || IntStream.range(1, sigmaI.length).anyMatch(i -> sigmaI[i] < sigmaI[i - 1])) {
      throw new InvalidInputException("the field sigmaI does not match the rows");
    }
    List<Transform> parts = new ArrayList<>();
    for (int from = 0, to = 1; from < sigmaR.length; to++) {
      if (to == sigmaR.length || sigmaI[to] != sigmaI[from]) {
        parts.add(
            Transform.of(
                Arrays.copyOfRange(sigmaR, from, to), sigmaI[from], new double[to - from]));
        from = to;
      }
    }
    Transform data = Transform.join(parts).withValues(numbers(node, "values"));
    if (node.has("covariance")) {
      return data.withCovariance(
          list(node, "covariance", row -> array(row, "covariance")).toArray(double[][]::new));
    }
    return node.has("errors") ? data.withErrors(numbers(node, "errors")) : data;
  }

  private static Options options(JsonNode node) {
    Options options = Options.none();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      JsonNode value = entry.getValue();
      options =
          options.with(
              entry.getKey(), value.isNumber() ? value.numberValue() : text(node, entry.getKey()));
    }
    return options;
  }

  private static Scan scan(JsonNode node) {
    return new Scan(
        text(node, "parameter"),
        list(
            node,
            "candidates",
            c ->
                new Scan.Candidate(
                    number(c, "value"),
                    number(c, "misfit"),
                    field(c, "chosen", JsonNode::isBoolean).asBoolean(),
                    text(c, "note"))));
  }

  private static Band band(JsonNode node, double[] omega) {
    return new Band(
        kind(node, Band.Kind.values()),
        curve(node, "lower", omega),
        curve(node, "upper", omega),
        list(
            node,
            "draws",
            d -> new Band.Draw(curve(d, "response", omega), list(d, "lines", JsonDecoding::line))));
  }

  private static Line line(JsonNode node) {
    return new Line(number(node, "energy"), number(node, "strength"), optional(node, "error"));
  }

  private static Moment moment(JsonNode node) {
    return new Moment(
        field(node, "order", JsonNode::isInt).asInt(),
        number(node, "origin"),
        number(node, "upTo"),
        number(node, "value"),
        optional(node, "error"));
  }

  private static Response curve(JsonNode node, String name, double[] omega) {
    Curve curve = Curve.of(omega, numbers(node, name));
    Interval stored = new Interval(omega[0], omega[omega.length - 1]);
    return energy -> {
      if (!stored.contains(energy)) {
        throw new InvalidInputException(
            "the response was stored from "
                + stored.from()
                + " to "
                + stored.to()
                + ", not at "
                + energy);
      }
      return curve.at(energy);
    };
  }

  private static <E extends Enum<E>> E kind(JsonNode node, E[] constants) {
    String word = text(node, "kind");
    return Arrays.stream(constants)
        .filter(constant -> ResultJson.word(constant).equals(word))
        .findAny()
        .orElseThrow(() -> new InvalidInputException("unknown kind '" + Text.excerpt(word) + "'"));
  }

  private static <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> decode) {
    return field(node, name, JsonNode::isArray).valueStream().map(decode).toList();
  }

  private static double[] numbers(JsonNode node, String name) {
    return array(node.path(name), name);
  }

  private static double[] array(JsonNode array, String name) {
    if (!array.isArray() || !array.valueStream().allMatch(JsonNode::isNumber)) {
      throw new InvalidInputException("the field " + name + " is not a list of numbers");
    }
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static OptionalDouble optional(JsonNode node, String name) {
    return node.has(name) ? OptionalDouble.of(number(node, name)) : OptionalDouble.empty();
  }

  private static double number(JsonNode node, String name) {
    return field(node, name, JsonNode::isNumber).asDouble();
  }

  private static String text(JsonNode node, String name) {
    return field(node, name, JsonNode::isTextual).asText();
  }

  private static JsonNode field(JsonNode node, String name, Predicate<JsonNode> valid) {
    if (!valid.test(node.path(name))) {
      throw new InvalidInputException("the field " + name + " is missing or of the wrong type");
    }
    return node.path(name);
  }
}
