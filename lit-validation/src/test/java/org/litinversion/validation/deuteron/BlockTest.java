package org.litinversion.validation.deuteron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Against the same matrix in Commons Math's complex numbers. */
class BlockTest {
  private static final Block BLOCK = new Block(1, 2, -3, 0.5, 4, -1);

  @Test
  void theProductAndTheInverseAreThoseOfComplexNumbers() {
    Complex x = new Complex(2, -1);
    Complex y = new Complex(0.5, 3);
    Complex lower = new Complex(1, 2).multiply(x).add(new Complex(-3, 0.5).multiply(y));
    Complex upper = new Complex(-3, 0.5).multiply(x).add(new Complex(4, -1).multiply(y));
    Amplitudes start = new Amplitudes(2, -1, 0.5, 3);
    Amplitudes product =
        new Amplitudes(
            lower.getReal(), lower.getImaginary(), upper.getReal(), upper.getImaginary());
    assertThat(BLOCK.times(start)).isEqualTo(product);
    Amplitudes miss = BLOCK.inverse().times(product).plus(-1, start);
    assertThat(Math.sqrt(miss.dot(miss))).isCloseTo(0, within(1e-14));
    assertThat(BLOCK.imaginaryExpectation(start))
        .isEqualTo(x.conjugate().multiply(lower).add(y.conjugate().multiply(upper)).getImaginary());
  }
}
