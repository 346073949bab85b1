/** The smooth fit of a long table, in overlapping windows. */
@NullMarked
package org.litinversion.auto.internal.windows;

import org.jspecify.annotations.NullMarked;
