/** The lines behind a table of L. */
@NullMarked
package org.litinversion.kernel.internal.lines;

import org.jspecify.annotations.NullMarked;
