package org.litinversion.io;

import static org.litinversion.io.internal.json.Json.each;
import static org.litinversion.io.internal.json.Json.field;
import static org.litinversion.io.internal.json.Json.list;
import static org.litinversion.io.internal.json.Json.numbers;
import static org.litinversion.io.internal.json.Json.object;
import static org.litinversion.io.internal.json.Json.optional;
import static org.litinversion.io.internal.json.Json.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.litinversion.api.Curve;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.io.internal.json.IntegralsJson;
import org.litinversion.io.internal.json.JsonDecoding;
import org.litinversion.io.internal.json.JsonEncoding;
import org.litinversion.io.internal.text.Text;

/** The whole of a result as JSON, and back. Later releases read what earlier ones wrote. */
public final class ResultJson {
  private static final int VERSION = 1;

  /**
   * A result with another kernel has this version, since a reader of the first would take it for
   * Lorentz's.
   */
  private static final int WITH_KERNEL = 2;

  /** One whose data are no table of L, or that an earlier reader would misread otherwise. */
  private static final int WITH_DATA = 3;

  private static final String FORMAT = "lit-result";

  private static final String COMPARISON = "lit-comparison";

  private static final String INTEGRALS = "lit-integrals";

  /** One inversion of a comparison: its result or its failure, and its distance from the rest. */
  public record Entry(
      String label,
      Optional<Tabulation> table,
      Optional<String> failure,
      OptionalDouble distance) {}

  private ResultJson() {}

  /** Writes a result and leaves the writer open. */
  public static void write(Tabulation table, Writer out) throws IOException {
    print(encode(table), out);
  }

  /** Writes a comparison and leaves the writer open. */
  public static void writeComparison(List<Entry> entries, Writer out) throws IOException {
    print(
        object(
            "format",
            COMPARISON,
            "formatVersion",
            VERSION,
            "entries",
            each(entries, ResultJson::encode)),
        out);
  }

  /** Writes integrals with the result that they were taken of, and leaves the writer open. */
  public static void writeIntegrals(Integrals integrals, Tabulation table, Writer out)
      throws IOException {
    Map<String, Object> root = object("format", INTEGRALS, "formatVersion", VERSION);
    root.putAll(IntegralsJson.of(integrals));
    root.put("result", encode(table));
    print(root, out);
  }

  /** Reads integrals. {@link #read} gives the result in the same file. */
  public static Integrals readIntegrals(Path file) {
    return parse(file, root -> IntegralsJson.read(inFormat(INTEGRALS, root)));
  }

  private static Map<String, Object> encode(Entry entry) {
    return object(
        "label",
        entry.label(),
        "failure",
        entry.failure(),
        "distance",
        entry.distance(),
        "result",
        entry.table().map(ResultJson::encode));
  }

  private static Map<String, Object> encode(Tabulation table) {
    Map<String, Object> root =
        object(
            "format",
            FORMAT,
            "formatVersion",
            version(table.result()),
            "notes",
            each(table.notes(), n -> object("name", n.name(), "text", n.text())));
    root.putAll(JsonEncoding.of(table.result(), table.response(), table.moments()));
    return root;
  }

  /** The oldest that can hold a result, so that earlier releases read all that they can. */
  private static int version(Result result) {
    if (result.problem().data() instanceof Transform table
        && result.solution().resolution().isEmpty()
        && result.problem().knownLines().stream().allMatch(line -> line.error().isEmpty())) {
      return table.kernel().equals(Kernel.LORENTZ) ? VERSION : WITH_KERNEL;
    }
    return WITH_DATA;
  }

  private static void print(Map<String, Object> root, Writer out) throws IOException {
    new ObjectMapper()
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .writerWithDefaultPrettyPrinter()
        .writeValue(out, root);
    out.write('\n');
  }

  /**
   * Reads a result, which has the band and the integrals of the one that was written. The curves of
   * a file from a release before 1.2.0 are straight between the stored energies, and refuse those
   * above the threshold that lie outside them.
   */
  public static Tabulation read(Path file) {
    return parse(
        file,
        root ->
            table(
                root.path("format").asText().equals(INTEGRALS)
                    ? inFormat(INTEGRALS, root).path("result")
                    : root));
  }

  /** Reads a comparison. */
  public static List<Entry> readComparison(Path file) {
    return parse(file, root -> list(inFormat(COMPARISON, root), "entries", ResultJson::entry));
  }

  private static Entry entry(JsonNode entry) {
    return new Entry(
        text(entry, "label"),
        Optional.ofNullable(entry.get("result")).map(ResultJson::table),
        entry.has("failure") ? Optional.of(text(entry, "failure")) : Optional.empty(),
        optional(entry, "distance"));
  }

  private static Tabulation table(JsonNode root) {
    inFormat(FORMAT, root);
    // Such a file has lost its kernel, and would pass for a Lorentz transform.
    if (root.path("formatVersion").asInt() == WITH_KERNEL && !root.path("problem").has("kernel")) {
      throw new InvalidInputException(
          "has format version " + WITH_KERNEL + ", but names no kernel");
    }
    if (root.path("formatVersion").asInt() == WITH_DATA
        && !root.path("problem").has("data")
        && !root.has("resolution")
        && root.path("problem").path("knownLines").findValue("error") == null) {
      throw new InvalidInputException(
          "has format version " + WITH_DATA + ", but does not describe its data");
    }
    return new Tabulation(
        JsonDecoding.result(root),
        Curve.of(numbers(root, "omega"), numbers(root, "response")),
        list(root, "moments", JsonDecoding::moment),
        list(root, "notes", note -> new Tabulation.Note(text(note, "name"), text(note, "text"))));
  }

  private static JsonNode inFormat(String format, JsonNode root) {
    if (!root.path("format").asText().equals(format)) {
      throw new InvalidInputException("is not in the format " + format);
    }
    int version = field(root, "formatVersion", JsonNode::isInt).asInt();
    int newest = format.equals(FORMAT) ? WITH_DATA : VERSION;
    if (version < VERSION || version > newest) {
      throw new InvalidInputException(
          "has format version " + version + ", and this release reads up to version " + newest);
    }
    return root;
  }

  private static <T> T parse(Path file, Function<JsonNode, T> decode) {
    try (InputStream in = Files.newInputStream(file)) {
      return decode.apply(
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(in));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InvalidInputException(file + line + ": is not valid JSON", e);
    } catch (IOException e) {
      throw new InvalidInputException(file + ": " + Text.reason(e), e);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }
}
