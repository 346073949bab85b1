/** Maximum-entropy candidates for the continuation of a spectrum. */
@NullMarked
package org.litinversion.auto.internal.moments;

import org.jspecify.annotations.NullMarked;
