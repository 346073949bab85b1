/** The resolvent of a spectrum, and the spacing of its lines. */
@NullMarked
package org.litinversion.kernel.internal.spectra;

import org.jspecify.annotations.NullMarked;
