package org.litinversion.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionMethod;

class MethodsTest {
  @Test
  void thisOneDependencyBringsEveryMethod() {
    assertThat(
            ServiceLoader.load(InversionMethod.class).stream()
                .map(one -> one.type().getSimpleName()))
        .containsExactlyInAnyOrder(
            "AutoMethod",
            "BanachMethod",
            "BasisMethod",
            "FridmanMethod",
            "MaxentMethod",
            "RationalMethod",
            "TikhonovMethod",
            "WaveletMethod");
  }
}
