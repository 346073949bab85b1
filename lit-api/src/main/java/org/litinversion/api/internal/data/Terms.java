package org.litinversion.api.internal.data;

import java.util.TreeSet;
import org.litinversion.api.Data;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;

/** What messages and tables call the parts of some data. Those of a table of L have own names. */
public final class Terms {
  private Terms() {}

  public static String values(Data data) {
    return data instanceof Transform ? "L" : "the data";
  }

  public static String resolution(Data data) {
    return data instanceof Transform ? "sigma_I" : "the resolution";
  }

  /** Whether some data have a covariance that is taken as exact. */
  public static boolean hasBelievedCovariance(Data data) {
    return data.samples().isEmpty() && data.covariance().isPresent();
  }

  /** A further sentence for a χ² that is too large, where such a covariance may be the cause. */
  public static String sampleAdvice(Data data) {
    return hasBelievedCovariance(data)
        ? ". If the covariance was estimated from samples, state their number"
        : "";
  }

  /** What the user stated of the kernel, and may have got wrong. */
  public static String kernel(Data data) {
    if (data instanceof Transform) {
      return resolution(data);
    }
    return data.parameters().isEmpty()
        ? "the kernel"
        : String.join(", ", new TreeSet<>(data.parameters().keySet()));
  }

  /** Where a row lies. A σ_R is an energy like any other, and needs no name. */
  public static String row(Data data, int index) {
    return (data instanceof Transform ? "" : data.axis() + " = ")
        + Words.brief(data.positions()[index]);
  }
}
