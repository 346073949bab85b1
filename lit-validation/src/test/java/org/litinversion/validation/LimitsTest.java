package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.deuteron.Deuteron;

/** A size just beyond its stated limit is refused by name. */
class LimitsTest {
  private static void refuses(String limit, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("at most " + limit);
  }

  private static double[] points(int count) {
    return new Interval(1, 100).points(count);
  }

  @Test
  @ResourceLock("heap")
  void ofSpectra() {
    double[] steps = new double[1_000_002];
    refuses("1000001 Lanczos steps", () -> Spectrum.ofLanczos(steps, steps).lines());
    double[] lines = new double[10_000_001];
    refuses("10000000 lines", () -> Spectrum.ofLines(lines, lines));
    Sampling sampling = Sampling.of(Spectrum.ofLines(points(20_000), points(20_000)));
    refuses("1000 values of sigma_I", () -> sampling.withSigmaI(points(1001)));
    refuses(
        "10000 lines below the threshold",
        () -> Lit.create().inversion("auto").apply(sampling.withThreshold(51).problem()));
  }

  @Test
  @ResourceLock("heap")
  void ofTransforms() {
    double[] rows = new double[10_000_001];
    refuses("10000000 rows", () -> Transform.of(rows, 1, rows));
    Transform data = Transform.of(points(5001), 1, points(5001));
    refuses("5000 rows with a covariance", () -> data.withCovariance(new double[5001][0]));
    refuses("100001 energies", () -> Deuteron.at(5).response(points(100_002)));
  }

  @Test
  void ofDeclaredLines() {
    Problem many = Problem.of(Transform.of(points(1100), 1, points(1100)), 0);
    refuses(
        "1000 poles",
        () -> IntStream.range(0, 1001).boxed().reduce(many, (p, e) -> p.withPole(e), (a, b) -> b));
    Problem few = Problem.of(Transform.of(points(10), 1, points(10)), 0);
    refuses(
        "10000 known lines",
        () ->
            IntStream.range(0, 10_001)
                .boxed()
                .reduce(few, (p, e) -> p.withKnownLine(e, 1), (a, b) -> b));
    refuses(
        "100 levels",
        () -> Lit.create().inversion("basis").with("levels", "1:1,".repeat(100) + "1:1"));
  }

  @Test
  void ofDraws() {
    List<Band.Draw> draws = Collections.nCopies(100_001, new Band.Draw(x -> 0, List.of()));
    refuses("100000 draws", () -> new Band(Band.Kind.NOISE_ONLY, x -> 0, x -> 0, draws));
  }
}
