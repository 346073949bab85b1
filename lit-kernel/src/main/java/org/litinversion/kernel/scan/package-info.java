/** Fits at falling regularisation, their error budget, and the rules that choose among them. */
@NullMarked
package org.litinversion.kernel.scan;

import org.jspecify.annotations.NullMarked;
