package org.litinversion.validation.internal.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Grid;
import org.litinversion.validation.Benchmark;

class CaseTest {
  @Test
  void everyKindIsInOneGroup() {
    assertThat(Stream.of(Group.values()).flatMap(group -> group.kinds().stream()))
        .containsExactlyInAnyOrder(Kind.values());
    assertThat(Group.SET_ASIDE.kinds())
        .containsExactly(Kind.TWO_RESONANCES, Kind.CAGED_ION, Kind.TRIATOMIC, Kind.LIFTED_BOSONS);
  }

  @Test
  void aDrawComesInFourForms() {
    List<Benchmark> all = Case.of(Kind.GAPPED_CHAIN, 0).stream().map(Case::benchmark).toList();
    assertThat(all)
        .extracting(one -> one.problem().spectrum().map(Spectrum::size).orElse(0))
        .containsExactly(24, 120, 90, 0);
    assertThat(all.get(2).problem().spectrum().orElseThrow().isLanczos()).isTrue();
    for (Benchmark benchmark : all) {
      assertThat(benchmark.problem().threshold()).isZero();
      assertThat(benchmark.problem().thresholdExponent()).hasValue(0.5);
      assertThat(Grid.trapezoid(0, benchmark.range().to(), 2000).integrate(benchmark.truth()))
          .isCloseTo(0.99, within(0.003));
    }
  }
}
