package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Transform;

class PanelsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theShapeAndTheSizeOfTheNoiseAreFound(int power) {
    Transform data = NoisyRows.of(512, l -> 1e-4 * Math.pow(l, power), 0);
    List<double[]> shapes = List.of(NoisyRows.each(data, l -> 1), NoisyRows.each(data, l -> l));
    Panels panels = Panels.of(data, shapes.get(1));
    assertThat(panels.likeliest(shapes)).isSameAs(shapes.get(power));
    // Some 400 spare rows fix a deviation to 3.5%.
    assertThat(panels.scatter(shapes.get(power), 0)).isCloseTo(1e-4, withinPercentage(7));
    assertThat(panels.correlationLength(shapes.get(power), false)).isZero();
  }

  /** The lengths that are tried stand a factor 1.5 apart. */
  @Test
  void aCorrelationLengthIsFoundToOneStep() {
    Transform data = NoisyRows.of(512, l -> 1e-4 * l, 0.3);
    Panels panels = Panels.of(data, NoisyRows.each(data, l -> l));
    assertThat(panels.correlationLength(NoisyRows.each(data, l -> 1e-4 * l), true))
        .isBetween(0.2, 0.45);
  }
}
