/** From the lines of a finite basis to the continuum that they stand for. */
@NullMarked
package org.litinversion.spectra.internal.continuation;

import org.jspecify.annotations.NullMarked;
