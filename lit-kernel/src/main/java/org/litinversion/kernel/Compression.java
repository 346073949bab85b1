package org.litinversion.kernel;

import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.errors.RowCompression;

/**
 * Replaces densely sampled data by few rows with the same least-squares information.
 *
 * @deprecated This is a detail of {@link WeightedData}, which compresses by itself.
 */
@Deprecated(since = "1.1.0")
public final class Compression {
  private Compression() {}

  /** At most about 27 rows for each σ_I of range, from data with independent errors. */
  public static Transform of(Transform data) {
    return RowCompression.of(data);
  }
}
