/** Inversion by Mexican-hat wavelets. */
@NullMarked
package org.litinversion.wavelet;

import org.jspecify.annotations.NullMarked;
