/** Options and settings that several methods share. */
@NullMarked
package org.litinversion.kernel.internal.options;

import org.jspecify.annotations.NullMarked;
