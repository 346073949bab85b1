/** Bounds on the integrals of a non-negative response, by convex duality. */
@NullMarked
package org.litinversion.pipeline.internal.bounds;

import org.jspecify.annotations.NullMarked;
