/** Finding and building the methods. */
@NullMarked
package org.litinversion.pipeline.internal.wiring;

import org.jspecify.annotations.NullMarked;
