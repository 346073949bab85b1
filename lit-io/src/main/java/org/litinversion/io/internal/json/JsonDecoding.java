package org.litinversion.io.internal.json;

import static org.litinversion.io.internal.json.Json.field;
import static org.litinversion.io.internal.json.Json.kind;
import static org.litinversion.io.internal.json.Json.list;
import static org.litinversion.io.internal.json.Json.number;
import static org.litinversion.io.internal.json.Json.numbers;
import static org.litinversion.io.internal.json.Json.optional;
import static org.litinversion.io.internal.json.Json.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.InputError;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Resonance;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.api.internal.stored.UnknownKernel;

/** Rebuilds a result from its JSON. */
public final class JsonDecoding {
  private JsonDecoding() {}

  public static Result result(JsonNode root) {
    Problem problem = problem(root.path("problem"));
    Solution solution = solution(root, numbers(root, "omega"), PanelsJson.read(root));
    if (root.has("fromSpectrum")) {
      JsonNode used = root.path("fromSpectrum");
      solution =
          solution.withSpectrum(
              problem
                  .spectrum()
                  .filter(own -> used.asText().equals("problem"))
                  .orElseGet(() -> spectrum(used)));
    }
    return Result.of(
            text(root, "method"),
            problem,
            solution,
            numbers(root, "backTransform"),
            number(root, "misfit"))
        .withAudit(AuditJson.read(root));
  }

  private static Solution solution(JsonNode root, double[] omega, List<Pieces> pieces) {
    Response curve = curve(root, omega, pieces, 0);
    Solution solution =
        Solution.of(
                curve instanceof PanelCurve whole ? PartsJson.addedTo(whole, root) : curve,
                DataJson.interval(root.path("trusted")))
            .endingAt(optional(root, "end").orElse(Double.POSITIVE_INFINITY))
            .withPanels(pieces.isEmpty() ? new double[0] : pieces.get(0).edges())
            .withLines(list(root, "lines", JsonDecoding::line));
    for (JsonNode s : field(root, "settings", JsonNode::isArray)) {
      solution = solution.withSetting(text(s, "name"), text(s, "value"), text(s, "reason"));
    }
    for (JsonNode warning : field(root, "warnings", JsonNode::isArray)) {
      solution = solution.withWarning(text(warning, "code"), text(warning, "message"));
    }
    if (root.has("resonances")) {
      solution =
          solution.withResonances(
              list(
                  root,
                  "resonances",
                  r ->
                      new Resonance(
                          number(r, "energy"),
                          number(r, "energyError"),
                          number(r, "width"),
                          number(r, "widthError"))));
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
    if (root.has("resolution")) {
      solution = solution.foldedWith(ResolutionJson.read(root.path("resolution")));
    }
    if (root.has("scan")) {
      solution = solution.withScan(scan(root.path("scan")));
    }
    return root.has("band") ? solution.withBand(band(root, omega, pieces)) : solution;
  }

  private static Problem problem(JsonNode node) {
    Data data = node.has("data") ? DataJson.read(node.path("data")) : transform(node);
    Problem problem =
        Problem.of(
            node.path("builtIn").asBoolean() ? KnownData.restored(data) : data,
            number(node, "threshold"));
    if (node.has("thresholdExponent")) {
      problem = problem.withThresholdExponent(number(node, "thresholdExponent"));
    }
    if (node.has("spectrum")) {
      problem = problem.withSpectrum(spectrum(node.path("spectrum")));
    }
    if (node.has("total")) {
      problem = problem.withTotal(number(node, "total"));
    }
    for (double pole : numbers(node, "poles")) {
      problem = problem.withPole(pole);
    }
    for (Line line : list(node, "knownLines", JsonDecoding::line)) {
      problem = problem.withKnownLine(line);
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
    Transform plain =
        Transform.join(parts).withValues(numbers(node, "values")).withKernel(kernel(node));
    Transform data = node.has("realPart") ? plain.withRealPart(numbers(node, "realPart")) : plain;
    if (node.path("exact").asBoolean()) {
      return data.asExact();
    }
    OptionalInt samples = DataJson.samples(node);
    return DataJson.covariance(node)
        .map(
            matrix ->
                samples.isPresent()
                    ? data.withCovariance(matrix, samples.getAsInt())
                    : data.withCovariance(matrix))
        .orElseGet(() -> node.has("errors") ? data.withErrors(numbers(node, "errors")) : data);
  }

  private static Kernel kernel(JsonNode node) {
    String label = node.has("kernel") ? text(node, "kernel") : Kernel.LORENTZ.label();
    return Stream.of(Kernel.LORENTZ, Kernel.MIRROR, Kernel.GAUSS)
        .filter(known -> known.label().equals(label))
        .findAny()
        .orElse(new UnknownKernel(label));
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

  private static Band band(JsonNode root, double[] omega, List<Pieces> pieces) {
    JsonNode node = root.path("band");
    List<JsonNode> draws = list(node, "draws", draw -> draw);
    return new Band(
        kind(node, Band.Kind.values()),
        edge(root, "lower", omega, pieces),
        edge(root, "upper", omega, pieces),
        IntStream.range(0, draws.size())
            .mapToObj(
                k ->
                    new Band.Draw(
                        curve(draws.get(k), omega, pieces, k + 1),
                        list(draws.get(k), "lines", JsonDecoding::line)))
            .toList());
  }

  private static Response edge(JsonNode root, String side, double[] omega, List<Pieces> pieces) {
    Curve points = Curve.of(omega, numbers(root.path("band"), side));
    Optional<Pieces> departure = BandPanels.read(root, side);
    return departure.isPresent()
        ? new PanelCurve(omega, points, pieces.get(0), departure)
        : new GridCurve(points);
  }

  private static Line line(JsonNode node) {
    return new Line(number(node, "energy"), number(node, "strength"), optional(node, "error"));
  }

  public static Moment moment(JsonNode node) {
    return new Moment(
        field(node, "order", JsonNode::isInt).asInt(),
        number(node, "origin"),
        number(node, "upTo"),
        number(node, "value"),
        optional(node, "error"));
  }

  /** The response at index 0 and its draws after it, with their pieces if the file has any. */
  private static Response curve(JsonNode node, double[] omega, List<Pieces> pieces, int index) {
    Curve points = Curve.of(omega, numbers(node, "response"));
    if (pieces.isEmpty()) {
      return new GridCurve(points);
    }
    if (index >= pieces.size()) {
      throw new InvalidInputException("the field panels lacks a draw of the band");
    }
    return new PanelCurve(
        omega, points, pieces.get(0), Optional.of(pieces.get(index)).filter(p -> index > 0));
  }

  private static Spectrum spectrum(JsonNode node) {
    return node.has("alphas")
        ? Spectrum.ofLanczos(numbers(node, "alphas"), numbers(node, "betas"))
            .times(number(node, "total"))
        : Spectrum.ofLines(numbers(node, "energies"), numbers(node, "strengths"));
  }
}
