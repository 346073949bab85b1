/** Truncated bases of radial functions. */
@NullMarked
package org.litinversion.validation.bases;

import org.jspecify.annotations.NullMarked;
