/** Reading and writing tables and results. */
@NullMarked
package org.litinversion.io;

import org.jspecify.annotations.NullMarked;
