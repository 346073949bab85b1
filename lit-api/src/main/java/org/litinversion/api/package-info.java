/** The service interface and the immutable values. */
@NullMarked
package org.litinversion.api;

import org.jspecify.annotations.NullMarked;
