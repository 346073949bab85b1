package org.litinversion.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Lorentz;

class ReportTest {
  @TempDir Path folder;

  /** R = exp(−ω/4), handed over by a method that only knows it. */
  private static Result result() {
    Response truth = omega -> Math.exp(-omega / 4);
    Transform data = Lorentz.ofResponse(truth, 0, 400, new Interval(-10, 70).points(81), 2);
    return Result.of(
        "known", Problem.of(data, 0), Solution.of(truth, new Interval(0, 68)), data.values(), 0);
  }

  @Test
  void aPipelineEndsInAPageOrAFigure() throws IOException {
    Report.to(folder.resolve("r.html"))
        .then(Report.to(folder.resolve("r.PNG")))
        .then(Report.to(folder.resolve("r.svg")))
        .apply(result());
    assertThat(folder.resolve("r.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<h1>Inversion</h1>", "moment 0")
        .doesNotContain("To repeat");
    assertThat(ImageIO.read(folder.resolve("r.PNG").toFile()).getWidth()).isEqualTo(1600);
    assertThat(folder.resolve("r.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "Response");
  }

  @Test
  void anUnknownFormatIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> Report.to(folder.resolve("r.gif")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(".svg");
  }

  @Test
  void theTableHasTheMomentsOfTheClosedForm() {
    Tabulation table = Tabulator.standard().withMomentsTo(200).apply(result());
    assertThat(table.moments().stream().mapToDouble(Moment::value).toArray())
        .containsExactly(new double[] {4, 16}, within(1e-9));
    assertThat(table.notes()).extracting(Tabulation.Note::name).containsExactly("left out");
    assertThat(table.result().warnings())
        .extracting(Warning::code)
        .containsExactly("moments-outside-trusted");
  }
}
