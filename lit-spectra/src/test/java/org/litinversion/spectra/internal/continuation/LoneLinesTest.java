package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;

class LoneLinesTest {
  private static final Line TOWER = Line.of(5, 13);

  private static List<Line> around(Line middle) {
    return IntStream.range(0, 11).mapToObj(k -> k == 5 ? middle : Line.of(k, 1)).toList();
  }

  @Test
  void aLineIsLoneIfItOutweighsItsFourNeighbours() {
    assertThat(LoneLines.among(around(TOWER)).lines()).containsExactly(TOWER);
    assertThat(LoneLines.among(around(Line.of(5, 3.9))).lines()).isEmpty();
  }

  @Test
  void aTowerStandsOutAmidOtherLinesButNotBelowThem() {
    assertThat(LoneLines.among(around(TOWER)).standOutAmid(around(TOWER))).isTrue();
    List<Line> above = around(TOWER).subList(5, 11);
    assertThat(LoneLines.among(above).standOutAmid(above)).isFalse();
    List<Line> few = around(TOWER).subList(3, 8);
    assertThat(LoneLines.among(few).standOutAmid(few)).isFalse();
  }

  /** At a distance d, no Lorentzian of the area S exceeds S/(2πd). */
  @Test
  void theBandGainsTwiceTheHighestLorentzian() {
    Response zero = omega -> 0;
    Solution solution =
        Solution.of(zero, new Interval(0, 10))
            .withBand(new Band(Band.Kind.NOISE_AND_BIAS, zero, zero, List.of()));
    Band band = LoneLines.among(around(TOWER)).addTo(solution).band().orElseThrow();
    assertThat(band.upper().at(5.25)).isCloseTo(13 / (Math.PI * 0.25), within(1e-14));
    assertThat(band.lower().at(5.25)).isZero();
  }
}
