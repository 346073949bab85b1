/** What the rows of a table determine, given their errors. */
@NullMarked
package org.litinversion.pipeline.internal.rows;

import org.jspecify.annotations.NullMarked;
