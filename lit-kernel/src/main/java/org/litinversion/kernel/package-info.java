/** The Lorentz kernel and the numerics that methods share. */
@NullMarked
package org.litinversion.kernel;

import org.jspecify.annotations.NullMarked;
