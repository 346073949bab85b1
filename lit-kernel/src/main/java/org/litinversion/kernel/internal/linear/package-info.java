/** Linear algebra on plain arrays, where a benchmark shows that a library's would be slower. */
@NullMarked
package org.litinversion.kernel.internal.linear;

import org.jspecify.annotations.NullMarked;
