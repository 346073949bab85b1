/** Inversion by maximum entropy. */
@NullMarked
package org.litinversion.maxent;

import org.jspecify.annotations.NullMarked;
