/** Estimates of the errors of a transform, and rows that are weighted by them. */
@NullMarked
package org.litinversion.kernel.internal.errors;

import org.jspecify.annotations.NullMarked;
