package org.litinversion.auto.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.MaternPrior;
import org.litinversion.auto.internal.model.Roughness;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;

/** The numerical parts, each against a closed form. */
class PartsTest {
  private final SplineBasis mesh = SplineBasis.of(14, 14, 1e-6);

  @Test
  void splinesAtAKnotAreTheEulerianNumbers() {
    double[] values = new double[SplineBasis.overlap()];
    assertThat(mesh.splines(0, values)).isZero();
    assertThat(Vectors.scaled(120, values))
        .containsExactly(new double[] {1, 26, 66, 26, 1, 0}, within(1e-12));
  }

  @Test
  void quadratureIntegratesTheKernel() {
    Grid rule = mesh.quadrature(x -> 1, Double.POSITIVE_INFINITY, 1e-12);
    for (double centre : new double[] {-2, 0.3, 14}) {
      double[] kernel =
          Arrays.stream(rule.nodes()).map(x -> 1 / ((x - centre) * (x - centre) + 1)).toArray();
      assertThat(Vectors.dot(rule.weights(), kernel))
          .isCloseTo(Math.atan(mesh.end() - centre) + Math.atan(centre), within(1e-11));
    }
  }

  @Test
  void priorHasTheMaternCovariance() {
    double length = Constants.CORRELATION_LENGTH / Math.sqrt(3);
    MaternPrior prior = MaternPrior.of(3, mesh);
    double[] sizes = Roughness.even(mesh, 3).sizes();
    int lag = 40;
    double r = lag * mesh.step() / length;
    for (int first : new int[] {0, 80}) {
      double[] here = prior.pullBack(unit(first), sizes);
      assertThat(Vectors.dot(here, here)).isCloseTo(1, withinPercentage(2));
      assertThat(Vectors.dot(here, prior.pullBack(unit(first + lag), sizes)))
          .isCloseTo((1 + r + r * r / 3) * Math.exp(-r), withinPercentage(2));
    }
  }

  private double[] unit(int index) {
    double[] unit = new double[mesh.size()];
    unit[index] = 1;
    return unit;
  }

  @Test
  void pullBackIsTheTranspose() {
    MaternPrior prior = MaternPrior.of(5, mesh);
    Random random = new Random(1);
    double[] sizes = random.doubles(mesh.size()).toArray();
    double[] gradient = random.doubles(mesh.size() + 2).toArray();
    double[] parameters = random.doubles(5 + gradient.length).toArray();
    assertThat(Vectors.dot(prior.pullBack(gradient, sizes), parameters))
        .isCloseTo(Vectors.dot(gradient, prior.coefficients(parameters, sizes)), within(1e-10));
  }

  @Test
  void posteriorKeepsItsPrecisionOnPreciseData() {
    // One precise measurement of z₀ + z₁ = 2, and a rough one of z₀ − z₁ = 3.
    double weight = 1e10;
    Posterior posterior = Posterior.of(new double[][] {{weight, weight}, {1, -1}});
    assertThat(posterior.mean(posterior.standardise(new double[] {2 * weight, 3})))
        .containsExactly(new double[] {2, 0}, within(1e-12));
    assertThat(posterior.deviation(new double[] {1, 1})).isCloseTo(1 / weight, withinPercentage(1));
    assertThat(posterior.deviation(new double[] {1, -1}))
        .isCloseTo(Math.sqrt(2.0 / 3), within(1e-12));
    assertThat(posterior.logVolume()).isCloseTo(Math.log(Math.sqrt(6) * weight), within(1e-12));
  }
}
