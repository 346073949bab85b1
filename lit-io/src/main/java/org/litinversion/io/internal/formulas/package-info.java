/** The syntax of formulas. */
@NullMarked
package org.litinversion.io.internal.formulas;

import org.jspecify.annotations.NullMarked;
