package org.litinversion.auto.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;

/** One way to describe the response: a smooth model, and perhaps a part that it cannot follow. */
public record Account(ResponseModel model, Optional<Addition> addition) {
  public static Account of(ResponseModel model) {
    return new Account(model, Optional.empty());
  }

  /** The same model with this addition alone. */
  public Account with(Addition other) {
    return new Account(model, Optional.of(other));
  }

  public boolean hasChannel() {
    return addition.orElse(null) instanceof ChannelOpening;
  }

  /** The x at which a further channel opens, if this account has one. */
  public OptionalDouble furtherThreshold(double[] coefficients) {
    return addition.orElse(null) instanceof ChannelOpening opening
        ? OptionalDouble.of(opening.position(coefficients))
        : OptionalDouble.empty();
  }
}
