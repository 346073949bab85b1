package example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.PaperBenchmarks;

class RippleTest {
  @Test
  void theRoughDeuteronNeedsNoSettings() {
    Benchmark rough = PaperBenchmarks.roughDeuteron();
    Result result = rough.run(Lit.create().inversion("tsvd"));
    assertTrue(rough.largestRelativeError(result) < 0.1);
    Band band = result.band().orElseThrow();
    for (double omega : rough.range().points(8)) {
      double truth = rough.truth().at(omega);
      assertTrue(band.lower().at(omega) < truth && truth < band.upper().at(omega), "at " + omega);
    }
  }
}
