package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.InvalidInputException;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-w^2|-9",
        "2^-w|0.125",
        "2^w^2|512",
        "9*w^-2|1",
        "2^-w^2|0.001953125",
        "w**2|9",
        "1-w-1|-3",
        "12/w/2|2",
        "exp(-((w-3)/2)^2/2)|1",
        "log(e^w)|3",
        "cos(pi*w)|-1",
        "min(w, 1)+step(2-w)|1",
        "1.5e1*W|45",
        "−w|-3"
      })
  void meansWhatAMathematicianWould(String text, double atThree) {
    assertThat(Formula.weight(text).at(3)).isCloseTo(atThree, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/x|character 3: 'x' is not known; the energy is w",
        "1+foo(w)|character 3",
        "2w|character 2",
        "1/(w|character 4: a bracket",
        "w>1|character 2",
        "w+|character 2",
        "w*1e999|character 3"
      })
  void aWrongOneIsRefusedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> Formula.weight(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
