/** The few numbers that the default's parts share. */
@NullMarked
package org.litinversion.kernel.internal.conventions;

import org.jspecify.annotations.NullMarked;
