package org.litinversion.validation.internal.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Each kind's two independent halves, the basis and the truth, agree. Nothing here inverts, since
 * half of the kinds are set aside.
 */
class KindTest {
  private static final long SEED = 3;

  /**
   * Each row gives the last k of the quadrature, the growth of its panels, and σ_I over the mean
   * |ω|. Bounds follow on the truth's total, on the large basis's two moments, and on its
   * transform.
   */
  @ParameterizedTest
  @CsvSource({
    "PHOTOIONISATION, 2000, 2.5, 1, 7e-8, 7e-8, 7e-4",
    "GAPPED_CHAIN, 0, 2.5, 0.2, 1e-10, 1e-10, 1.3e-5",
    "FOUR_BODY_BREAK_UP, 8, 2.5, 1, 1.5e-6, 1.5e-6, 3e-4",
    "SPILLED_FERMIONS, 8, 2.5, 2, 4e-8, 7e-8, 8e-5",
    "TWO_RESONANCES, 2000, 1.2, 0.5, 8e-7, 8e-7, 1.3e-3",
    "CAGED_ION, 8, 1.2, 0.5, 2e-7, 2e-7, 9e-5",
    "TRIATOMIC, 6, 2.5, 0.5, 1e-8, 2e-7, 3e-6",
    "LIFTED_BOSONS, 9, 2.5, 2, 7e-8, 1.4e-4, 7e-5"
  })
  void theBasesConvergeToTheTruth(
      Kind kind,
      double momentum,
      double growth,
      double width,
      double norm,
      double moments,
      double transform) {
    Model model = kind.draw(SEED);
    Truth solved = model.truth();
    List<Line> truth = lines(solved, momentum, growth);
    List<Line> large = model.spectrum(kind.large).lines();
    double scale = sum(truth, Math::abs);
    double far = distance(model.spectrum(kind.small).lines(), truth, width * scale);
    double near = distance(large, truth, width * scale);

    assertThat(sum(truth, energy -> 1)).as("the norm of the source").isCloseTo(1, within(norm));
    assertThat(sum(large, energy -> 1))
        .as("total")
        .isCloseTo(sum(truth, energy -> 1), within(moments));
    assertThat(sum(large, energy -> energy))
        .as("first moment")
        .isCloseTo(sum(truth, energy -> energy), within(moments * scale));
    assertThat(near).as("transform").isLessThan(transform).isLessThan(far / 3);

    double doubling = solved.continuum().at(2e-4) / solved.continuum().at(1e-4);
    assertThat(Math.log(doubling) / Math.log(2))
        .as("exponent")
        .isCloseTo(model.exponent(), within(0.02));
    assertThat(large.stream().anyMatch(line -> line.energy() < 0))
        .as("has levels")
        .isEqualTo(!solved.levels().isEmpty());
  }

  /** The levels and a quadrature rule for the continuum, on panels that grow by a factor in k. */
  private static List<Line> lines(Truth truth, double momentum, double growth) {
    List<Line> lines = new ArrayList<>(truth.levels());
    List<Double> edges = truth.edges();
    Grid angles = Grid.gaussLegendre(0, Math.PI / 2, 24);
    for (int i = 1; i < edges.size(); i++) {
      double length = edges.get(i) - edges.get(i - 1);
      for (int q = 0; q < angles.size(); q++) {
        double omega = edges.get(i - 1) + length * Math.pow(Math.sin(angles.node(q)), 2);
        double weight = angles.weight(q) * length * Math.sin(2 * angles.node(q));
        lines.add(Line.of(omega, weight * truth.continuum().at(omega)));
      }
    }
    for (double from = 0; from < momentum; ) {
      double to = Math.min(momentum, (from + 0.4) * growth - 0.4);
      Grid panel = Grid.panels(from, to);
      for (int q = 0; q < panel.size(); q++) {
        double omega = edges.get(edges.size() - 1) + panel.node(q) * panel.node(q);
        lines.add(
            Line.of(omega, 2 * panel.node(q) * panel.weight(q) * truth.continuum().at(omega)));
      }
      from = to;
    }
    return lines;
  }

  private static double sum(List<Line> lines, Response weight) {
    return lines.stream().mapToDouble(line -> line.strength() * weight.at(line.energy())).sum();
  }

  /** The relative distance of two transforms. */
  private static double distance(List<Line> lines, List<Line> truth, double sigmaI) {
    double[] sigmaR = new Interval(-2 * sigmaI, 10 * sigmaI).points(37);
    return Vectors.relativeDistance(
        transform(lines, sigmaI).at(sigmaR), transform(truth, sigmaI).at(sigmaR));
  }

  private static Response transform(List<Line> lines, double sigmaI) {
    return sigmaR -> sum(lines, energy -> 1 / (Math.pow(energy - sigmaR, 2) + sigmaI * sigmaI));
  }

  @Test
  void aSeedFixesTheParameters() {
    for (Kind kind : Kind.values()) {
      Model first = kind.draw(1);
      assertThat(first).isEqualTo(kind.draw(1)).isNotEqualTo(kind.draw(2));
    }
    assertThat(Kind.PHOTOIONISATION.draw(0)).isEqualTo(new Photoionisation(1, 1));
  }
}
