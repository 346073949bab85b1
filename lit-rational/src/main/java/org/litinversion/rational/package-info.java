/** Rational continuation of the resolvent. */
@NullMarked
package org.litinversion.rational;

import org.jspecify.annotations.NullMarked;
