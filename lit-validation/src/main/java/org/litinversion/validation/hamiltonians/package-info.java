/** Model Hamiltonians in truncated bases, with their continua solved independently. */
@NullMarked
package org.litinversion.validation.hamiltonians;

import org.jspecify.annotations.NullMarked;
