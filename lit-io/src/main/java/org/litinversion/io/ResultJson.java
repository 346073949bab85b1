package org.litinversion.io;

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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.litinversion.api.InvalidInputException;

/** The whole of a result as JSON, and back. Later releases read what earlier ones wrote. */
public final class ResultJson {
  static final String FORMAT = "lit-result";
  static final int VERSION = 1;

  private static final String COMPARISON = "lit-comparison";

  /** One inversion of a comparison: its result or its failure, and its distance from the rest. */
  public record Entry(
      String label,
      Optional<Tabulation> table,
      Optional<String> failure,
      OptionalDouble distance) {}

  private ResultJson() {}

  /** Writes a result and leaves the writer open. */
  public static void write(Tabulation table, Writer out) throws IOException {
    print(JsonEncoding.of(table), out);
  }

  /** Writes a comparison and leaves the writer open. */
  public static void writeComparison(List<Entry> entries, Writer out) throws IOException {
    print(JsonEncoding.of(COMPARISON, entries), out);
  }

  private static void print(Map<String, Object> root, Writer out) throws IOException {
    new ObjectMapper()
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .writerWithDefaultPrettyPrinter()
        .writeValue(out, root);
    out.write('\n');
  }

  /**
   * Reads a result. Its curves are straight between the stored energies, and refuse energies above
   * the threshold that lie outside them.
   */
  public static Tabulation read(Path file) {
    return parse(file, JsonDecoding::of);
  }

  /** Reads a comparison. */
  public static List<Entry> readComparison(Path file) {
    return parse(file, root -> JsonDecoding.entries(COMPARISON, root));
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

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
