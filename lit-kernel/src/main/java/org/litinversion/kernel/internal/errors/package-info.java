/** Estimates of the errors of a transform. */
@NullMarked
package org.litinversion.kernel.internal.errors;

import org.jspecify.annotations.NullMarked;
