/** Curves as polynomials on panels, for quadrature and for storage. */
@NullMarked
package org.litinversion.api.internal.curves;

import org.jspecify.annotations.NullMarked;
