/** What follows from the description of some data. */
@NullMarked
package org.litinversion.api.internal.data;

import org.jspecify.annotations.NullMarked;
