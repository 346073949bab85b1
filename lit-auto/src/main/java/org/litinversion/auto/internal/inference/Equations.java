package org.litinversion.auto.internal.inference;

/** Data with unit noise, as a function of parameters that are unit normals beforehand. */
public interface Equations {
  /** The number of parameters. */
  int size();

  /** What the model makes of the parameters. */
  double[] coefficients(double[] parameters);

  /** The data less the model. */
  double[] residual(double[] coefficients);

  /** For each datum, the model's derivatives by the parameters. */
  double[][] jacobian(double[] coefficients);
}
