/** Formulas behind the values. Other modules of lit use them; they are not promised to users. */
@NullMarked
package org.litinversion.api.internal;

import org.jspecify.annotations.NullMarked;
