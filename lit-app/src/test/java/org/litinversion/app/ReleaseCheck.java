package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.io.ResultJson;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * What users made with a release still works with this jar. {@code .ci/compatibility} builds the
 * release and names its folder in the property {@code release.folder}.
 */
class ReleaseCheck {
  private static final Path RELEASE = Path.of(System.getProperty("release.folder", "unset"));
  private static final Path OLD_JAR = RELEASE.resolve("lit-app/target/quick/lit.jar");
  private static final String OLD = "LIT_JAR='" + OLD_JAR + "' ";
  private static final String DEUTERON =
      " examples/deuteron.dat --sigma-i 10 --threshold 0 --pole -2.2246 ";

  @TempDir Path parent;

  static List<String> pages() throws IOException {
    return ManualPage.names(RELEASE);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsManualStillWorks(String page) throws IOException, InterruptedException {
    ManualPage.read(RELEASE.resolve(page)).run(new Workspace(parent, RELEASE), OLD_JAR);
  }

  @Test
  void itsCommandsKeepTheirFlagsAndItsMethodsTheirOptions()
      throws IOException, InterruptedException {
    Workspace work = new Workspace(parent, RELEASE);
    List<String> commands = found("(?m)^  ([a-z]+)  ", work.succeed(OLD + "./lit --help").out());
    assertThat(commands).contains("invert");
    for (String command : commands) {
      assertKept(work, "./lit " + command + " --help", "(?m)^ {2,6}(?:-\\w, )?(--[a-z0-9-]+)");
    }
    for (String method : found("(?m)^([a-z]+): ", work.succeed(OLD + "./lit methods").out())) {
      assertKept(work, "./lit methods " + method, "(?m)^ {0,2}([a-z][a-z0-9-]*)");
    }
  }

  private static void assertKept(Workspace work, String call, String names)
      throws IOException, InterruptedException {
    assertThat(found(names, work.succeed(call).out()))
        .as(call)
        .containsAll(found(names, work.succeed(OLD + call).out()));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void itsExamplePlugInLoadsAndGivesTheSameResponse() throws IOException, InterruptedException {
    Workspace work = new Workspace(parent, RELEASE);
    work.succeed(
        """
        source='%s/examples/downstream/src/main'; mkdir plugins
        javac -encoding UTF-8 -cp '%s' -d classes "$source"/java/example/*.java
        jar cf plugins/example.jar -C classes . -C "$source/resources" .
        """
            .formatted(RELEASE, OLD_JAR));
    String call = "./lit invert" + DEUTERON + "--plugins plugins --method tsvd --set rank=20";
    assertThat(
            Vectors.relativeDistance(
                work.succeed(call).column(1), work.succeed(OLD + call).column(1)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "invert" + DEUTERON,
        "invert" + DEUTERON + "--method maxent --resample 8 --total 1 --threshold-exponent 0.5",
        "invert examples/lanczos.dat --from lanczos --e0 -28 --threshold 5 --sigma-i 4,7 --signed",
        "invert examples/lanczos.dat --from lanczos --e0 -28 --threshold 5",
        "compare" + DEUTERON + "--total 1"
      })
  void itsJsonOpensWhole(String call) throws IOException, InterruptedException {
    assertOpensWhole(call);
  }

  @ParameterizedTest
  @DisabledIfSystemProperty(named = "release.version", matches = "1\\.0\\.0")
  @ValueSource(
      strings = {
        "invert" + DEUTERON + "--kernel mirror --method tikhonov",
        "integrate examples/deuteron-dipole.dat --observable cross-section --bins 2:42:10",
        "integrate examples/lanczos.dat --from lanczos --e0 -28 --threshold 5 --weight w"
      })
  void itsOtherKernelsAndItsIntegralsOpenWhole(String call)
      throws IOException, InterruptedException {
    assertOpensWhole(call);
  }

  private void assertOpensWhole(String call) throws IOException, InterruptedException {
    Workspace work = new Workspace(parent, RELEASE);
    work.succeed(OLD + "./lit " + call + " --json old.json");
    Path file = work.folder.resolve("old.json");
    StringWriter again = new StringWriter();
    if (call.startsWith("compare")) {
      ResultJson.writeComparison(ResultJson.readComparison(file), again);
    } else if (call.startsWith("integrate")) {
      ResultJson.writeIntegrals(ResultJson.readIntegrals(file), ResultJson.read(file), again);
    } else {
      ResultJson.write(ResultJson.read(file), again);
    }
    ObjectMapper json = new ObjectMapper();
    assertHolds("", json.readTree(again.toString()), json.readTree(file.toFile()));
  }

  /** A later release may add fields and raise the version, but loses no value. */
  private static void assertHolds(String path, JsonNode now, JsonNode old) {
    if (old.isObject()) {
      old.properties().stream()
          .filter(field -> !field.getKey().equals("formatVersion"))
          .forEach(f -> assertHolds(path + "/" + f.getKey(), now.path(f.getKey()), f.getValue()));
    } else if (old.isArray()) {
      assertThat(now.isArray() ? now.size() : -1).as(path).isEqualTo(old.size());
      IntStream.range(0, old.size())
          .forEach(k -> assertHolds(path + "/" + k, now.get(k), old.get(k)));
    } else {
      assertThat(now.toString()).as(path).isEqualTo(old.toString());
    }
  }
}
