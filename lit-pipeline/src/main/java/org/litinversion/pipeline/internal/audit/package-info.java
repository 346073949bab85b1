/** Holds a result against its own input. */
@NullMarked
package org.litinversion.pipeline.internal.audit;

import org.jspecify.annotations.NullMarked;
