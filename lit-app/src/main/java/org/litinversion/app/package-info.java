/** The command line, plots and reports. */
@NullMarked
package org.litinversion.app;

import org.jspecify.annotations.NullMarked;
