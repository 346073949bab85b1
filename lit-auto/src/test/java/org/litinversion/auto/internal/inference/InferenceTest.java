package org.litinversion.auto.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Transform;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.auto.internal.model.Addition;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.HiddenPeak;
import org.litinversion.auto.internal.model.MaternPrior;
import org.litinversion.auto.internal.model.Roughness;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** The steps from rows to a fit, each against dense algebra or a finite difference. */
class InferenceTest {
  private static final double[] SIGMA_R = new Interval(-5, 40).points(46);
  private static final Transform LINES =
      Lorentz.ofLines(List.of(Line.of(-2, 1), Line.of(9, 3), Line.of(11, 2)), SIGMA_R, 6);
  private static final Problem PROBLEM =
      Problem.of(LINES.withErrors(Vectors.scaled(0.01, LINES.values())), 0).withPole(-2);

  private static ProjectedData project(Problem problem) {
    return ProjectedData.of(Section.of(problem), Progress.none());
  }

  @Test
  void theProjectionKeepsLengthsAndAngles() {
    ProjectedData data = project(PROBLEM);
    // Every row lies 100 errors from zero, and is scaled to 1.
    assertThat(data.lowestLevel()).isCloseTo(0.01, within(1e-15));
    assertThat(Vectors.norm(data.target())).isCloseTo(Math.sqrt(46), within(1e-7));
    double[] shares = new double[46];
    Arrays.setAll(shares, i -> 1 / (Math.pow(SIGMA_R[i] + 2, 2) + 36) / LINES.value(i));
    double[] pole = data.columns()[data.columns().length - 1];
    assertThat(Vectors.dot(pole, data.target()) / Vectors.norm(pole))
        .isCloseTo(Arrays.stream(shares).sum() / Vectors.norm(shares), within(1e-7));
  }

  static Stream<Addition> additions() {
    return Stream.of(ChannelOpening.near(2, 0.1, 0.01), new HiddenPeak(7, 3, 0.1));
  }

  @ParameterizedTest
  @MethodSource("additions")
  void theJacobianIsTheSlopeOfTheModel(Addition addition) {
    ProjectedData data = project(PROBLEM.withTotal(6));
    ForwardModel model = data.at(0.01, Account.of(data.model()).with(addition));
    Random random = new Random(1);
    double[] at = random.doubles(model.size(), -0.3, 0.3).toArray();
    double[] step = random.doubles(model.size(), -1e-5, 1e-5).toArray();
    Vectors.addScaled(at, -0.5, step);
    double[] change = model.residual(at);
    Vectors.addScaled(at, 0.5, step);
    double[] expected = Vectors.project(model.jacobian(at), step);
    Vectors.addScaled(at, 0.5, step);
    Vectors.addScaled(change, -1, model.residual(at));
    assertThat(Vectors.relativeDistance(change, expected)).isLessThan(1e-8);
  }

  @Test
  void oneStepSolvesTheNormalEquationsOfALinearModel() {
    ProjectedData data = project(PROBLEM.asSigned());
    ForwardModel model = data.at(0.01, Account.of(data.model()));
    MaternPrior prior = MaternPrior.of(3, data.model().basis());
    double[] sizes = Roughness.even(data.model().basis(), 3).sizes();
    int count = prior.order() + model.size();
    double[] target = model.residual(new double[model.size()]);
    RealMatrix matrix = MatrixUtils.createRealMatrix(target.length, count);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(count);
    for (int j = 0; j < count; j++) {
      double[] column = target.clone();
      Vectors.addScaled(column, -1, model.residual(prior.coefficients(identity.getRow(j), sizes)));
      matrix.setColumn(j, column);
    }
    LUDecomposition normal = new LUDecomposition(matrix.transpose().multiply(matrix).add(identity));
    double[] best =
        normal
            .getSolver()
            .solve(MatrixUtils.createRealVector(matrix.preMultiply(target)))
            .toArray();
    GaussNewton.Outcome outcome = new GaussNewton(prior, sizes, model).step(new double[0]);
    assertThat(Vectors.relativeDistance(outcome.end().parameters(), best)).isLessThan(1e-7);
    assertThat(outcome.posterior().logVolume())
        .isCloseTo(Math.log(normal.getDeterminant()) / 2, within(1e-7));
  }
}
