/** Correlators and Chebyshev moments with known answers. */
@NullMarked
package org.litinversion.validation.internal.rows;

import org.jspecify.annotations.NullMarked;
