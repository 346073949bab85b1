/** Inversion by Fridman's iteration. */
@NullMarked
package org.litinversion.fridman;

import org.jspecify.annotations.NullMarked;
