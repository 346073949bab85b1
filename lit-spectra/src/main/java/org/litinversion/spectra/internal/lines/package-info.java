/** The lines behind a table of L. */
@NullMarked
package org.litinversion.spectra.internal.lines;

import org.jspecify.annotations.NullMarked;
