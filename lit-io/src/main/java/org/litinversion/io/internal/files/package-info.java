/** What a path names, for writing. */
@NullMarked
package org.litinversion.io.internal.files;

import org.jspecify.annotations.NullMarked;
