package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.pipeline.Lit;

/** Every method with no settings keeps the error that the manual states on every benchmark. */
class PinnedErrorsTest {
  private static final double FACTOR = 3;

  /** Smaller errors depend on the arithmetic. */
  private static final double LEAST = 1e-5;

  private static final Lit LIT = Lit.create();

  /** The benchmark, the method and the error of each entry in the manual's table. */
  static List<Arguments> entries() throws IOException {
    List<List<String>> table =
        Files.readAllLines(Path.of("../docs/benchmarks.md")).stream()
            .dropWhile(line -> !line.startsWith("| benchmark |"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
            .toList();
    List<Arguments> entries = new ArrayList<>();
    for (List<String> row : table.subList(2, table.size())) {
      for (int k = 1; k < row.size(); k++) {
        entries.add(Arguments.of(row.get(0), table.get(0).get(k), Double.parseDouble(row.get(k))));
      }
    }
    return entries;
  }

  @Test
  void theTableHasEveryMethodOnEveryBenchmark() throws IOException {
    assertThat(entries().stream().map(entry -> entry.get()[0] + " " + entry.get()[1]))
        .containsExactlyInAnyOrderElementsOf(
            UntunedErrors.BENCHMARKS.keySet().stream()
                .flatMap(name -> LIT.methods().stream().map(method -> name + " " + method.name()))
                .toList());
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("entries")
  void theErrorIsWithinThreeTimesItsEntry(String name, String method, double error) {
    assertThat(UntunedErrors.of(method, name)).isLessThan(FACTOR * Math.max(LEAST, error));
  }
}
