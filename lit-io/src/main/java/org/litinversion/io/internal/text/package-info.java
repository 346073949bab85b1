/** From bytes to text, fields and numbers. */
@NullMarked
package org.litinversion.io.internal.text;

import org.jspecify.annotations.NullMarked;
