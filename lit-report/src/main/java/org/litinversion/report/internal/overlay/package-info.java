/** Responses drawn over each other: what is shown, and in which ranges. */
@NullMarked
package org.litinversion.report.internal.overlay;

import org.jspecify.annotations.NullMarked;
