package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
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
        "w*1e999|character 3",
        "exp(*w)|character 5: a value is missing",
        "(w)2*|character 4: an operator is missing",
        "min(w 2)|character 7: an operator is missing",
        "exp(w,)|character 6: exp takes one argument",
        "min(w)|character 6: min takes two arguments",
        "max(1,2,w)|character 8: max takes two arguments",
        "1,5*w|character 2: a comma",
        "w*()|character 4",
        "w w|character 3"
      })
  void aWrongOneIsRefusedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> Formula.weight(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLongOrDeepOneIsComputed() {
    assertThat(Formula.weight("w" + "+w".repeat(4999)).at(3)).isEqualTo(15_000);
    assertThat(Formula.weight("(1+".repeat(3000) + "w" + ")".repeat(3000)).at(3)).isEqualTo(3003);
    assertThatThrownBy(() -> Formula.weight("w" + "+w".repeat(10_000)))
        .hasMessageContaining("20000 characters");
  }

  @Test
  void anyTextIsComputedOrRefusedWithItsPlace() {
    String[] words = {
      "w", "2", "+", "-", "*", "^", "(", ")", ",", "exp(", "min(", " ", ".", "e", "\"", "!"
    };
    Random random = new Random(5);
    int computed = 0;
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          "w*".repeat(trial % 2)
              + random
                  .ints(1 + trial % 7, 0, words.length)
                  .mapToObj(k -> words[k])
                  .collect(Collectors.joining());
      Throwable failure = catchThrowable(() -> Formula.weight(text).at(3));
      if (failure == null) {
        computed++;
      } else {
        assertThat(failure)
            .as(text)
            .isInstanceOf(InvalidInputException.class)
            .hasMessageContaining("character");
      }
    }
    assertThat(computed).isGreaterThan(100);
  }
}
