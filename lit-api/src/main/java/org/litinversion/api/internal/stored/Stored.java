package org.litinversion.api.internal.stored;

import org.litinversion.api.Response;

/** A continuum that was read from a file with no panels, and is straight between some energies. */
public interface Stored extends Response {
  double[] omega();
}
