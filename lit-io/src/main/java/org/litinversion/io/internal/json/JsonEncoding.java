package org.litinversion.io.internal.json;

import static org.litinversion.io.internal.json.Json.each;
import static org.litinversion.io.internal.json.Json.object;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Remedy;
import org.litinversion.api.Resonance;
import org.litinversion.api.Result;
import org.litinversion.api.Scan;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Limit;

/** A result as nested maps, lists and arrays, under the names of the JSON format. */
public final class JsonEncoding {
  private JsonEncoding() {}

  /** The fields of a result at some energies, with its moments. */
  public static Map<String, Object> of(Result result, Curve response, List<Moment> moments) {
    Solution solution = result.solution();
    double[] omega = response.omega();
    return object(
        "method",
        result.method(),
        "settings",
        each(solution.settings(), JsonEncoding::setting),
        "repeatOptions",
        solution.repeatOptions().flatMap(JsonEncoding::options),
        "warnings",
        each(result.warnings(), w -> object("code", w.code(), "message", w.message())),
        "inputError",
        solution.inputError().map(JsonEncoding::inputError),
        "misfit",
        result.misfit(),
        "trusted",
        DataJson.interval(result.trusted()),
        "end",
        Optional.of(solution.end()).filter(Double::isFinite),
        "resolution",
        solution.resolution().map(one -> ResolutionJson.of(one, result.trusted())),
        "lines",
        each(solution.lines(), JsonEncoding::line),
        "resonances",
        Optional.of(each(solution.resonances(), JsonEncoding::resonance))
            .filter(all -> !all.isEmpty()),
        "fromSpectrum",
        solution
            .spectrum()
            .map(
                used ->
                    result.problem().spectrum().filter(used::equals).isPresent()
                        ? "problem"
                        : spectrum(used)),
        "moments",
        each(moments, JsonEncoding::moment),
        "omega",
        omega,
        "response",
        response.values(),
        "band",
        result.band().map(band -> band(band, omega)),
        "panels",
        PanelsJson.of(result),
        "parts",
        PartsJson.of(result),
        "audit",
        AuditJson.of(result.audit()),
        "scan",
        solution.scan().map(JsonEncoding::scan),
        "problem",
        problem(result.problem()),
        "backTransform",
        result.backTransform(),
        "residuals",
        result.residuals());
  }

  private static Object setting(Setting setting) {
    return object("name", setting.name(), "value", setting.value(), "reason", setting.reason());
  }

  /** Options that hold a function have no text, and are left out together. */
  private static Optional<Map<String, Object>> options(Options options) {
    return Optional.of(options.asMap())
        .filter(
            map -> map.values().stream().allMatch(v -> v instanceof Number || v instanceof String));
  }

  private static Object inputError(InputError error) {
    return object("kind", Json.word(error.kind()), "size", error.size());
  }

  private static Object line(Line line) {
    return object("energy", line.energy(), "strength", line.strength(), "error", line.error());
  }

  private static Object moment(Moment moment) {
    return object(
        "order", moment.order(),
        "origin", moment.origin(),
        "upTo", moment.upTo(),
        "value", moment.value(),
        "error", moment.error());
  }

  private static Object band(Band band, double[] omega) {
    Limit.STORED_VALUES.require(
        (long) band.draws().size() * omega.length,
        message -> new InvalidInputException(message).withRemedies(Remedy.Kind.OMEGA));
    Function<Band.Draw, Object> draw =
        d ->
            object(
                "response", d.response().at(omega), "lines", each(d.lines(), JsonEncoding::line));
    return object(
        "kind", Json.word(band.kind()),
        "lower", band.lower().at(omega),
        "upper", band.upper().at(omega),
        "draws", each(band.draws(), draw));
  }

  private static Object scan(Scan scan) {
    Function<Scan.Candidate, Object> candidate =
        c ->
            object(
                "value", c.value(), "misfit", c.misfit(), "chosen", c.chosen(), "note", c.note());
    return object("parameter", scan.parameter(), "candidates", each(scan.candidates(), candidate));
  }

  private static Object problem(Problem problem) {
    Map<String, Object> fields =
        object(
            "threshold",
            problem.threshold(),
            "thresholdExponent",
            problem.thresholdExponent(),
            "poles",
            problem.poles(),
            "knownLines",
            each(problem.knownLines(), JsonEncoding::line),
            "spectrum",
            problem.spectrum().map(JsonEncoding::spectrum),
            "signed",
            problem.signed(),
            "total",
            problem.total());
    fields.putAll(
        problem.data() instanceof Transform table
            ? table(table)
            : object(
                "data",
                DataJson.of(problem),
                "builtIn",
                Optional.of(true).filter(yes -> KnownData.includes(problem.data()))));
    return fields;
  }

  private static Map<String, Object> table(Transform data) {
    return object(
        "sigmaR",
        data.sigmaR(),
        "sigmaI",
        IntStream.range(0, data.size()).mapToDouble(data::sigmaI).toArray(),
        "values",
        data.values(),
        "errors",
        data.errors(),
        "covariance",
        data.covariance(),
        "samples",
        DataJson.samples(data),
        "kernel",
        Optional.of(data.kernel())
            .filter(kernel -> !kernel.equals(Kernel.LORENTZ))
            .map(Kernel::label),
        "realPart",
        data.realPart().map(Transform::values),
        "exact",
        Optional.of(true).filter(yes -> data.isExact()));
  }

  private static Object resonance(Resonance pole) {
    return object(
        "energy",
        pole.energy(),
        "energyError",
        pole.energyError(),
        "width",
        pole.width(),
        "widthError",
        pole.widthError());
  }

  private static Object spectrum(Spectrum spectrum) {
    return spectrum.isLanczos()
        ? object("alphas", spectrum.alphas(), "betas", spectrum.betas(), "total", spectrum.total())
        : object(
            "energies",
            spectrum.lines().stream().mapToDouble(Line::energy).toArray(),
            "strengths",
            spectrum.lines().stream().mapToDouble(Line::strength).toArray());
  }
}
