/** Inversion by non-negative regularised splines. */
@NullMarked
package org.litinversion.tikhonov;

import org.jspecify.annotations.NullMarked;
