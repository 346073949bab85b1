package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Resolution;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;

class StoredResolutionTest {
  @TempDir Path folder;

  private static Tabulation table(Resolution resolution) {
    Transform data = Transform.of(new Interval(0, 20).points(21), 5, new Interval(1, 2).points(21));
    Solution solution = Solution.of(x -> x, new Interval(0, 15)).foldedWith(resolution);
    Result result = Result.of("folds", Problem.of(data, 0), solution, data.values(), 0);
    return new Tabulation(
        result, Curve.of(new double[] {0, 15}, new double[] {0, 15}), List.of(), List.of());
  }

  private Resolution stored(Resolution resolution) throws IOException {
    StringWriter json = new StringWriter();
    ResultJson.write(table(resolution), json);
    // An earlier release would take the curve for R itself, and so must refuse the file.
    assertThat(json.toString()).contains("\"formatVersion\" : 3");
    Path file = Files.writeString(folder.resolve("folded.json"), json.toString());
    return ResultJson.read(file).result().solution().resolution().orElseThrow();
  }

  @Test
  void aGaussianAndALorentzianComeBackWhole() throws IOException {
    assertThat(stored(Resolution.gaussian(2))).isEqualTo(Resolution.gaussian(2));
    assertThat(stored(Resolution.lorentzian(2)))
        .isEqualTo(Resolution.lorentzian(2))
        .isNotEqualTo(Resolution.gaussian(2));
  }

  @Test
  void anyOtherKeepsItsNameAndWidthAndFoldsNothing() throws IOException {
    Resolution read = stored(Resolution.of("mine", omega -> x -> 1, omega -> 1 + omega));
    assertThat(read.width(4)).isCloseTo(5, within(1e-12));
    assertThatThrownBy(() -> read.at(4))
        .hasMessageContaining("only the name and the width of the resolution mine");
  }

  @Test
  void theHeaderSaysThatTheCurveIsAFold() {
    assertThat(TableWriter.describe(table(Resolution.gaussian(2))))
        .filteredOn(note -> note.name().equals("folded with"))
        .singleElement()
        .matches(
            note -> note.text().startsWith("gaussian of standard deviation 2.0; the response"));
  }
}
