/** Sums and joins of results. */
@NullMarked
package org.litinversion.pipeline.internal.combining;

import org.jspecify.annotations.NullMarked;
