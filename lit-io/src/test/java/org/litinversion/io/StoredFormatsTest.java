package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.Integral;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;

/** A file of each format version, as the release that brought it wrote it. */
class StoredFormatsTest {
  private static final Path FOLDER = Path.of("src/test/resources");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "result-version-1",
        "result-version-2",
        "result-version-3",
        "comparison-version-1",
        "integrals-version-1"
      })
  void itIsWrittenAgainWithEveryValue(String name) throws IOException {
    Path file = FOLDER.resolve(name + ".json");
    StringWriter again = new StringWriter();
    if (name.startsWith("comparison")) {
      ResultJson.writeComparison(ResultJson.readComparison(file), again);
    } else if (name.startsWith("integrals")) {
      ResultJson.writeIntegrals(ResultJson.readIntegrals(file), ResultJson.read(file), again);
    } else {
      ResultJson.write(ResultJson.read(file), again);
    }
    ObjectMapper json = new ObjectMapper();
    assertThat(json.readTree(again.toString())).isEqualTo(json.readTree(file.toFile()));
  }

  @Test
  void eachGivesWhatItWasMadeOf() {
    Result mirror = ResultJson.read(FOLDER.resolve("result-version-2.json")).result();
    assertThat(mirror.problem().transform().kernel()).isEqualTo(Kernel.MIRROR);
    assertThat(mirror.response().at(16)).isCloseTo(16 * Math.exp(-4), withinPercentage(1));
    assertThat(mirror.audit()).isEqualTo(Audit.NONE);
    Tabulation thermal = ResultJson.read(FOLDER.resolve("result-version-3.json"));
    Data data = thermal.result().problem().data();
    assertThat(data.positions()).containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5);
    assertThat(data.covariance().orElseThrow()[1][1]).isEqualTo(1e-6);
    assertThat(data.resolution(0)).isEqualTo(4);
    assertThat(TableWriter.describe(thermal))
        .contains(
            new Tabulation.Note("data", "thermal"),
            new Tabulation.Note("parameter", "beta = 1.0"),
            new Tabulation.Note("support", "0.0 to 8.0"));
    assertThat(ResultJson.readComparison(FOLDER.resolve("comparison-version-1.json")))
        .extracting(entry -> entry.failure().isPresent())
        .containsExactly(false, true);
    Integral bin = ResultJson.readIntegrals(FOLDER.resolve("integrals-version-1.json")).get(0);
    assertThat(bin.value()).isCloseTo(16 - 56 * Math.exp(-2.5), withinPercentage(0.1));
  }

  @Test
  void aResultWithPanelsAndAnAuditComesBackWhole(@TempDir Path folder) throws IOException {
    Result old = ResultJson.read(FOLDER.resolve("result-version-2.json")).result();
    Response curve = x -> x * Math.exp(-x / 4);
    Band band =
        new Band(
            Band.Kind.NOISE_ONLY,
            curve,
            curve,
            List.of(new Band.Draw(x -> curve.at(x) + x / 100, List.of())));
    Audit audit =
        new Audit(
            List.of(
                new Audit.Finding("chi^2", 90, 9, 0, 64),
                new Audit.Finding("band", 2, 1, 0.2, Double.POSITIVE_INFINITY)));
    Solution solution =
        Solution.of(curve, old.trusted())
            .endingAt(40)
            .withPanels(new Interval(0, 40).points(9))
            .withBand(band);
    Result live = Result.of("m", old.problem(), solution, old.backTransform(), 0).withAudit(audit);
    StringWriter text = new StringWriter();
    ResultJson.write(Tabulation.of(live, new double[] {2, 3}), text);

    Tabulation read = ResultJson.read(Files.writeString(folder.resolve("r.json"), text.toString()));
    assertThat(read.result().response().at(33.3)).isCloseTo(curve.at(33.3), within(1e-14));
    assertThat(read.result().band().orElseThrow().draws().get(0).response().at(33.3))
        .isCloseTo(curve.at(33.3) + 0.333, within(1e-6));
    assertThat(read.result().audit()).isEqualTo(audit);
    assertThat(TableWriter.describe(read))
        .contains(new Tabulation.Note("audit", "failed 1 of 2 checks against the input: chi^2"));
    StringWriter again = new StringWriter();
    ResultJson.write(read, again);
    assertThat(again).hasToString(text.toString());
  }
}
