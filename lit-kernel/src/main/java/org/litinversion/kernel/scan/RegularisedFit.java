package org.litinversion.kernel.scan;

/** A method's fit at one value of its regularisation. */
public interface RegularisedFit {
  /** That value. */
  double parameter();

  /** The norm of the weighted residual, as a share of the data's. */
  double misfit();
}
