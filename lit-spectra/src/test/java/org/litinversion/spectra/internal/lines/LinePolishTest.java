package org.litinversion.spectra.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.litinversion.api.FittedLine;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;

class LinePolishTest {
  private static final List<FittedLine> LINES =
      LinePolish.of(
          new TableLines(
              DoubleStream.of(3.2, 4.93, 8, 11).mapToObj(energy -> Line.of(energy, 1)).toList(),
              1e-8,
              1e-8,
              ThreeLines.problem(0)),
          Progress.none());

  @Test
  void aStrayLineGoesAndTheOthersAreExact() {
    assertThat(LINES.stream().mapToDouble(FittedLine::energy).toArray())
        .containsExactly(ThreeLines.ENERGIES, within(1e-11));
    assertThat(LINES.stream().mapToDouble(FittedLine::strength).toArray())
        .containsExactly(ThreeLines.STRENGTHS, within(1e-11));
  }

  @Test
  void theErrorsAreThoseOfTheInverseFisherMatrix() {
    RealMatrix jacobian = MatrixUtils.createRealMatrix(ThreeLines.ROWS.length, 6);
    for (int i = 0; i < ThreeLines.ROWS.length; i++) {
      for (int k = 0; k < 3; k++) {
        double kernel = ThreeLines.kernel(k, ThreeLines.ROWS[i]);
        jacobian.setEntry(i, k, kernel);
        jacobian.setEntry(
            i,
            3 + k,
            2
                * ThreeLines.STRENGTHS[k]
                * (ThreeLines.ROWS[i] - ThreeLines.ENERGIES[k])
                * kernel
                * kernel);
      }
    }
    RealMatrix covariance = MatrixUtils.inverse(jacobian.transpose().multiply(jacobian));
    for (int k = 0; k < 3; k++) {
      assertThat(
              new double[] {
                LINES.get(k).strengthError() / ThreeLines.ERROR,
                LINES.get(k).energyError() / ThreeLines.ERROR
              })
          .containsExactly(
              new double[] {
                Math.sqrt(covariance.getEntry(k, k)), Math.sqrt(covariance.getEntry(3 + k, 3 + k))
              },
              within(1e-8));
    }
  }
}
