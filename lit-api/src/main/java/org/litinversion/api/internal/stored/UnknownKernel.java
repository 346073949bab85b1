package org.litinversion.api.internal.stored;

import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;

/** A user's own kernel, of which a file keeps only the name. */
public record UnknownKernel(String label) implements Kernel {
  @Override
  public double at(double omega, double sigmaR, double sigmaI) {
    throw new InvalidInputException(
        "the file holds only the name of the kernel "
            + label
            + "; give the kernel itself with Transform.withKernel");
  }
}
