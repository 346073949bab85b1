/** Data of any kind as rows with errors, and their weighing for fits, bounds and checks. */
@NullMarked
package org.litinversion.kernel.internal.data;

import org.jspecify.annotations.NullMarked;
