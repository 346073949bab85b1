/** From Chebyshev moments to a spectrum. */
@NullMarked
package org.litinversion.pipeline.internal.moments;

import org.jspecify.annotations.NullMarked;
