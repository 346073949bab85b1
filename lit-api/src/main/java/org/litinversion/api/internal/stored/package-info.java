/** What stands in for the parts of a result that a file cannot hold whole. */
@NullMarked
package org.litinversion.api.internal.stored;

import org.jspecify.annotations.NullMarked;
