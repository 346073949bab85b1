package org.litinversion.io.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Curve;
import org.litinversion.api.Result;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.api.internal.stored.Summed;

/**
 * A stored curve that is known everywhere. At the energies of its table it has the table's values.
 *
 * @param departure of a draw, or of an edge of the band, from the response
 */
@SuppressWarnings("ArrayRecordComponent") // Equal only to itself.
record PanelCurve(
    double[] omega,
    Curve table,
    Pieces response,
    Optional<Pieces> departure,
    List<Result> summands,
    boolean independent)
    implements Summed {
  PanelCurve(double[] omega, Curve table, Pieces response, Optional<Pieces> departure) {
    this(omega, table, response, departure, List.of(), false);
  }

  @Override
  public double at(double energy) {
    if (Arrays.binarySearch(omega, energy + 0.0) >= 0) {
      return table.at(energy);
    }
    return response.at(energy) + (departure.isPresent() ? departure.get().at(energy) : 0);
  }
}
