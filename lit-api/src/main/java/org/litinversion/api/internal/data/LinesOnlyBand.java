package org.litinversion.api.internal.data;

import org.litinversion.api.Result;

/** A band that holds the errors of known lines and no noise. Its warning is what marks it. */
public final class LinesOnlyBand {
  public static final String CODE = "band-of-lines-only";

  private LinesOnlyBand() {}

  public static boolean isIn(Result result) {
    return result.warnings().stream().anyMatch(warning -> warning.code().equals(CODE));
  }
}
