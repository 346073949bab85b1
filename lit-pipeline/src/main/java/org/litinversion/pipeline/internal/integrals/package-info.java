/** Integrals of a result, with their errors. */
@NullMarked
package org.litinversion.pipeline.internal.integrals;

import org.jspecify.annotations.NullMarked;
