/** Inversion by fixed-point iteration. */
@NullMarked
package org.litinversion.banach;

import org.jspecify.annotations.NullMarked;
