package org.litinversion.pipeline.internal.combining;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;

class JoinTest {
  /** The share 3t² − 2t³ is 5/32 at a quarter of the way. */
  @Test
  void oneResultPassesSmoothlyIntoTheOtherWithItsOwnLines() {
    Result joined =
        Join.of(
            FlatResult.PROBLEM,
            FlatResult.of(1, 0, Line.of(-2, 1), Line.of(9, 1)),
            FlatResult.of(33, 0, Line.of(-2, 2), Line.of(9, 2)),
            new Interval(2, 6));
    assertThat(joined.response().at(new double[] {1, 3, 4, 7})).containsExactly(1, 6, 17, 33);
    assertThat(joined.lines()).containsExactly(Line.of(-2, 1), Line.of(9, 2));
    assertThat(joined.warnings()).extracting(Warning::code).contains("join-mismatch");
  }
}
