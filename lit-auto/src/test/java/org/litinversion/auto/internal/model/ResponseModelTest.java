package org.litinversion.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;

class ResponseModelTest {
  private static final SplineBasis MESH = SplineBasis.of(5, 5, 0.5);

  @Test
  void aStatedExponentIsThePowerAtTheThreshold() {
    ResponseModel model =
        new ResponseModel(MESH, OptionalDouble.of(1.5), false, new Interval(0, 5));
    double[] zero = new double[model.size()];
    assertThat(model.at(4e-12).response(zero) / model.at(1e-12).response(zero))
        .isCloseTo(8, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theGradientIsTheCentralDifference(boolean signed) {
    ResponseModel model =
        new ResponseModel(MESH, OptionalDouble.empty(), signed, new Interval(0, 5));
    double[] coefficients = new Random(1).doubles(model.size(), -0.2, 0.2).toArray();
    ResponseModel.Point point = model.at(2.3);
    double[] gradient = point.gradient(point.slope(point.response(coefficients)), model.size());
    for (int k = 0; k < gradient.length; k++) {
      double[] above = coefficients.clone();
      double[] below = coefficients.clone();
      above[k] += 1e-6;
      below[k] -= 1e-6;
      assertThat(gradient[k])
          .isCloseTo((point.response(above) - point.response(below)) / 2e-6, within(1e-9));
    }
  }
}
