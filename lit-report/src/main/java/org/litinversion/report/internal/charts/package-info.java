/** Figures, and how they are drawn. */
@NullMarked
package org.litinversion.report.internal.charts;

import org.jspecify.annotations.NullMarked;
