package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.ThrowingConsumer;
import org.litinversion.api.InvalidInputException;

/** Checks the remedies of a refusal. */
final class Remedies {
  private Remedies() {}

  /** All of them in order, as in {@code AS_LANCZOS, SKIP 2.0}. */
  static ThrowingConsumer<Throwable> are(String listed) {
    return refusal ->
        assertThat(((InvalidInputException) refusal).remedies())
            .map(
                one ->
                    one.kind() + (one.value().isPresent() ? " " + one.value().getAsDouble() : ""))
            .containsExactly(listed.split(", ", -1));
  }
}
