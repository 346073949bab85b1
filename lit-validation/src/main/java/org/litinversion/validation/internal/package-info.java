/** Radial Hamiltonians as matrices. */
@NullMarked
package org.litinversion.validation.internal;

import org.jspecify.annotations.NullMarked;
