/** From a spectrum or a curve to a transform and a problem. */
@NullMarked
package org.litinversion.kernel.forward;

import org.jspecify.annotations.NullMarked;
