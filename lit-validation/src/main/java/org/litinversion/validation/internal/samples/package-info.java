/** Monte Carlo samples of a response that is known. */
@NullMarked
package org.litinversion.validation.internal.samples;

import org.jspecify.annotations.NullMarked;
