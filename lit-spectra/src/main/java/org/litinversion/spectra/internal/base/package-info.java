/** The smooth, positive fit of a spectrum that sharper accounts have to beat. */
@NullMarked
package org.litinversion.spectra.internal.base;

import org.jspecify.annotations.NullMarked;
