/** From the lines of a finite basis to the continuum that they stand for. */
@NullMarked
package org.litinversion.kernel.internal.continuation;

import org.jspecify.annotations.NullMarked;
