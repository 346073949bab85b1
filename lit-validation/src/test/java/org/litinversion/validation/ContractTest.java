package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionMethod;
import org.litinversion.pipeline.Lit;

/** Every method of ours passes the strict contract, which includes the plain one. */
class ContractTest {
  private static final Lit LIT = Lit.create();

  abstract static class Named extends StrictMethodContract {
    @Override
    protected InversionMethod method() {
      return LIT.inversion(getClass().getSimpleName().toLowerCase(Locale.ROOT)).method();
    }
  }

  @Nested
  class Auto extends Named {}

  @Nested
  class Banach extends Named {}

  @Nested
  class Basis extends Named {}

  @Nested
  class Fridman extends Named {}

  @Nested
  class Maxent extends Named {}

  @Nested
  class Rational extends Named {}

  @Nested
  class Tikhonov extends Named {}

  @Nested
  class Wavelet extends Named {}

  @Test
  void noMethodIsLeftOut() {
    assertThat(LIT.methods())
        .extracting(InversionMethod::name)
        .containsExactly(
            "auto", "banach", "basis", "fridman", "maxent", "rational", "tikhonov", "wavelet");
  }
}
