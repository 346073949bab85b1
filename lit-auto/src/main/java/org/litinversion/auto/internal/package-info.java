/** The constants of the default method. Nothing under this package is promised. */
@NullMarked
package org.litinversion.auto.internal;

import org.jspecify.annotations.NullMarked;
