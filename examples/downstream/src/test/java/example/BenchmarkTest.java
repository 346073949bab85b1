package example;

import java.nio.file.*;
import org.junit.jupiter.api.*;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.benchmark.Contest;
import org.litinversion.validation.synthetic.Suites;

class BenchmarkTest {
  @Test
  void ourMethodBesideThreeOthers() throws Exception {
    var board = Contest.of(Lit.create(), "tsvd", "auto", "maxent", "tikhonov").run(Suites.paper());
    System.out.print(board.summary());
    Files.writeString(Path.of("target/rows.csv"), board.csv());
    board.plot("paper", "deuteron-20fm").write(Path.of("target/deuteron.svg"));
    Assertions.assertTrue(board.rows().stream().allMatch(row -> row.failure().isEmpty()));
  }
}
