package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Interval;
import org.litinversion.api.Result;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/** Results that were read from JSON are as good as fresh ones in further steps. */
class StoredResultsTest {
  private static final Benchmark CASE = PaperBenchmarks.singlePeak();
  private static final Result FRESH = CASE.run(Lit.create().inversion("auto"));

  @TempDir Path folder;

  private Result stored(Interval range) throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(Tabulation.of(FRESH, range.points(2001)), text);
    return ResultJson.read(Files.writeString(folder.resolve("r.json"), text.toString())).result();
  }

  @Test
  void theyAddUpEvenIfOnlyAPartWasStored() throws IOException {
    Result sum = Steps.sum().apply(List.of(stored(FRESH.trusted()), stored(new Interval(5, 50))));
    assertThat(sum.response().at(10)).isCloseTo(2 * CASE.truth().at(10), withinPercentage(0.01));
    assertThat(sum.band().orElseThrow().upper().at(10)).isGreaterThan(sum.response().at(10));
    assertThat(sum.misfit()).isLessThan(1e-8);
    assertThat(sum.warnings()).isEmpty();
  }

  @Test
  void theyCanBeJoined() throws IOException {
    Result part = stored(FRESH.trusted());
    Result joined = CASE.run(Steps.join((p, g) -> FRESH, (p, g) -> part, new Interval(20, 30)));
    assertThat(CASE.largestRelativeError(joined)).isLessThan(1e-3);
    assertThat(joined.misfit()).isLessThan(1e-4);
  }
}
