/** The mesh in √x, the B-splines on it, and a problem as least squares in their coefficients. */
@NullMarked
package org.litinversion.kernel.mesh;

import org.jspecify.annotations.NullMarked;
