/** The standard streams, the progress bar, and what a run says of itself. */
@NullMarked
package org.litinversion.app.internal.terminal;

import org.jspecify.annotations.NullMarked;
