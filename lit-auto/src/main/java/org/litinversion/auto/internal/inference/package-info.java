/** The fits of that model to a table, and their evidence. */
@NullMarked
package org.litinversion.auto.internal.inference;

import org.jspecify.annotations.NullMarked;
