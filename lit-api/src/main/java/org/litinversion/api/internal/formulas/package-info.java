/** Functions of the energy that can be enclosed on an interval, and not only sampled. */
@NullMarked
package org.litinversion.api.internal.formulas;

import org.jspecify.annotations.NullMarked;
