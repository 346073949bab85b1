package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Response;

class ForwardTest {
  private static final double[] SIGMA_R = new Interval(0, 60).points(13);

  /** The variances of two Gaussians add. */
  @Test
  void aGaussianUnderTheGaussianKernelIsAWiderOne() {
    Response peak = x -> Math.exp(-Math.pow((x - 30) / 3, 2) / 2) / 3;
    double[] expected =
        Arrays.stream(SIGMA_R).map(s -> Math.exp(-Math.pow((s - 30) / 5, 2) / 2) / 5).toArray();
    assertThat(new Forward(Kernel.GAUSS).ofResponse(peak, 0, 100, SIGMA_R, 4).values())
        .containsExactly(expected, within(1e-15));
  }

  @Test
  void aStepUnderTheMirrorKernelIsTwoArcTangents() {
    double[] expected = Arrays.stream(SIGMA_R).map(s -> 2 * Math.atan(s / 4) / 4).toArray();
    assertThat(
            new Forward(Kernel.MIRROR)
                .ofResponse(x -> 1, 0, Double.POSITIVE_INFINITY, SIGMA_R, 4)
                .values())
        .containsExactly(expected, within(1e-14));
  }
}
