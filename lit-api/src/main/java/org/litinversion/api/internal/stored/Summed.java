package org.litinversion.api.internal.stored;

import java.util.List;
import org.litinversion.api.Response;
import org.litinversion.api.Result;

/**
 * A continuum that may be a sum of results. No draws of a sum can give every integral the linear
 * sum of its parts' errors, so a file keeps the parts too.
 */
public interface Summed extends Response {
  /** The results that add up to this continuum; none if it is no sum. */
  List<Result> summands();

  /** Whether their errors add in quadrature, and not linearly. */
  boolean independent();

  /** Those of any result. */
  static List<Result> summandsOf(Result result) {
    return result.solution().continuum() instanceof Summed sum ? sum.summands() : List.of();
  }
}
