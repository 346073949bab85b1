package org.litinversion.io.internal.json;

import java.util.Arrays;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.internal.Scatter;
import org.litinversion.api.internal.data.Stated;

/** Gives stored data of lit's own kinds their kernel back. */
final class KnownData {
  private KnownData() {}

  /** Whether the class is lit's. A user's data may have the same name and another kernel. */
  static boolean includes(Data data) {
    return data instanceof ImaginaryTime || data instanceof ChebyshevMoments;
  }

  /** The data with their kernel, or as they are if a later release added their kind. */
  static Data restored(Data kept) {
    return switch (kept.kind()) {
      case "laplace" -> correlator(ImaginaryTime.laplace(kept.positions(), kept.values()), kept);
      case "thermal" ->
          correlator(
              ImaginaryTime.thermal(
                  kept.parameters().getOrDefault("beta", Double.NaN),
                  kept.positions(),
                  kept.values()),
              kept);
      case "chebyshev" -> moments(ChebyshevMoments.of(kept.range(), kept.values()), kept);
      default -> kept;
    };
  }

  private static Data correlator(ImaginaryTime bare, Data kept) {
    return kept.covariance()
        .map(
            matrix ->
                kept.samples().isPresent()
                    ? bare.withCovariance(matrix, kept.samples().getAsInt())
                    : bare.withCovariance(matrix))
        .orElseGet(
            () ->
                kept.values().length >= Scatter.FEWEST && haveSameErrors(bare, kept)
                    ? bare
                    : bare.withErrors(Stated.errors(kept)));
  }

  private static Data moments(ChebyshevMoments bare, Data kept) {
    return kept.covariance()
        .map(bare::withCovariance)
        .orElseGet(() -> haveSameErrors(bare, kept) ? bare : bare.withErrors(Stated.errors(kept)));
  }

  /** Errors that the values give to the last bit were never stated. */
  private static boolean haveSameErrors(Data bare, Data kept) {
    return Arrays.equals(Stated.errors(bare), Stated.errors(kept));
  }
}
