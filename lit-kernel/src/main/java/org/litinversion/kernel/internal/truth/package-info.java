/** A known response, prepared for comparison with results. */
@NullMarked
package org.litinversion.kernel.internal.truth;

import org.jspecify.annotations.NullMarked;
