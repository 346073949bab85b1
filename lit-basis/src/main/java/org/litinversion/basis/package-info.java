/** Inversion by a short expansion in smooth functions. */
@NullMarked
package org.litinversion.basis;

import org.jspecify.annotations.NullMarked;
