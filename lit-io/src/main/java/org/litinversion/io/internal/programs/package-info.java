/** The layouts of other programs' files. */
@NullMarked
package org.litinversion.io.internal.programs;

import org.jspecify.annotations.NullMarked;
