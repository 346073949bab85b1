/** A weight as the quadrature and the bounds see it. */
@NullMarked
package org.litinversion.pipeline.internal.weights;

import org.jspecify.annotations.NullMarked;
