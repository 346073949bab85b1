package org.litinversion.api;

import java.util.List;
import org.litinversion.api.internal.Limit;

/**
 * A pointwise 95% band around a response.
 *
 * @param draws plausible solutions whose scatter gives the errors of integrals; may be empty
 */
public record Band(Kind kind, Response lower, Response upper, List<Draw> draws) {
  /** What a band accounts for. */
  public enum Kind {
    /** The error of the input and the bias of the regularisation. */
    NOISE_AND_BIAS,
    /** The error of the input alone. The true error is usually larger. */
    NOISE_ONLY
  }

  /** Copies the list. */
  public Band {
    Limit.DRAWS.require(draws.size(), InvalidInputException::new);
    draws = List.copyOf(draws);
  }

  /** One plausible continuum with its fitted lines. */
  public record Draw(Response response, List<Line> lines) {
    /** Copies the list. */
    public Draw {
      lines = List.copyOf(lines);
    }
  }
}
