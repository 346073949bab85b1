package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.Normal;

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

  /**
   * The band that reaches 1.96 standard deviations of two or more draws to either side of a
   * response.
   */
  public static Band around(Response centre, Kind kind, List<Draw> draws) {
    Require.that(draws.size() > 1, "a band needs two draws or more, not " + draws.size());
    List<Draw> all = List.copyOf(draws);
    Response reach = omega -> Normal.Z95 * deviation(all, omega);
    return new Band(
        kind,
        omega -> centre.at(omega) - reach.at(omega),
        omega -> centre.at(omega) + reach.at(omega),
        all);
  }

  /** In units of the largest value, so that no square overflows. */
  private static double deviation(List<Draw> draws, double omega) {
    double[] values = draws.stream().mapToDouble(draw -> draw.response().at(omega)).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double unit = Arrays.stream(values).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    double squares =
        Arrays.stream(values).map(value -> (value - mean) / unit).map(share -> share * share).sum();
    return unit * Math.sqrt(squares / (values.length - 1));
  }

  /** One plausible continuum with its fitted lines. */
  public record Draw(Response response, List<Line> lines) {
    /** Copies the list. */
    public Draw {
      lines = List.copyOf(lines);
    }
  }
}
