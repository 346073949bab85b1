package org.litinversion.api.internal.data;

import org.litinversion.api.Data;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.stored.RecordedData;
import org.litinversion.api.internal.stored.UnknownKernel;

/** What a result was drawn from. */
public final class Provenance {
  private Provenance() {}

  /**
   * Whether its method fitted the problem's rows. One that takes a spectrum itself does not, and
   * rows that were made of that spectrum for other methods say nothing about its result.
   */
  public static boolean isFromRows(Result result) {
    return result.problem().spectrum().isEmpty() || result.solution().spectrum().isEmpty();
  }

  /** Whether some data cannot say what a line would give, as after a user's kernel was stored. */
  public static boolean lacksItsKernel(Data data) {
    return data instanceof RecordedData
        || (data instanceof Transform table && table.kernel() instanceof UnknownKernel);
  }
}
