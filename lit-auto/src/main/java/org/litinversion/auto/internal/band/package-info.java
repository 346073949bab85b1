/** The distribution of the response that the fits give. */
@NullMarked
package org.litinversion.auto.internal.band;

import org.jspecify.annotations.NullMarked;
