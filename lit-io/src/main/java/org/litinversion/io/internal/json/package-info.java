/** The fields of the JSON format. */
@NullMarked
package org.litinversion.io.internal.json;

import org.jspecify.annotations.NullMarked;
