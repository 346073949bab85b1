/** The rows of a table, and what its comments state. */
@NullMarked
package org.litinversion.io.internal.tables;

import org.jspecify.annotations.NullMarked;
