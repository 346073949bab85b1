/** Quadrature, interpolation and the peaks of curves. */
@NullMarked
package org.litinversion.kernel.internal.curves;

import org.jspecify.annotations.NullMarked;
