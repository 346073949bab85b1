/** Results as people read them: tables with their moments, plots and pages. */
@NullMarked
package org.litinversion.report;

import org.jspecify.annotations.NullMarked;
