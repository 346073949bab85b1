/** The flags that commands share, and what they make of files. */
@NullMarked
package org.litinversion.app.internal.options;

import org.jspecify.annotations.NullMarked;
