/**
 * The default inversion: an average over smoothness priors that adapt to the data, with a band.
 *
 * <p>Inside the package, energies are x = (ω − threshold)/σ_I and L is in units of its maximum.
 */
@NullMarked
package org.litinversion.auto;

import org.jspecify.annotations.NullMarked;
