package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Transform;

class EnvelopeTest {
  @Test
  void itIsTheMaximumOverAllRowsOfTheSameWidth() {
    Random random = new Random(1);
    double[] x = random.doubles(30, 0, 40).sorted().toArray();
    double[] values = random.doubles(30, -1, 1).map(v -> Math.pow(v, 5)).toArray();
    Transform wider = Transform.of(new double[] {0, 1, 2}, 5, new double[] {100, 100, 100});
    double[] envelope = Envelope.of(Transform.join(List.of(Transform.of(x, 2, values), wider)));
    for (int i = 0; i < x.length; i++) {
      double most = 0;
      for (int j = 0; j < x.length; j++) {
        most = Math.max(most, Math.abs(values[j]) * Math.exp(-Math.abs(x[i] - x[j]) / 2));
      }
      assertThat(envelope[i]).isCloseTo(most, within(1e-15));
    }
  }
}
