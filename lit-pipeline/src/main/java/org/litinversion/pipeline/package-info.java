/** Discovery of methods, wiring and composable steps. */
@NullMarked
package org.litinversion.pipeline;

import org.jspecify.annotations.NullMarked;
