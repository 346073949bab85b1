/** The iterates of a linear map, and the rules that stop it. */
@NullMarked
package org.litinversion.kernel.internal.iteration;

import org.jspecify.annotations.NullMarked;
