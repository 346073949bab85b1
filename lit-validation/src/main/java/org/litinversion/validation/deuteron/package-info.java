/** The first step of the LIT method for the deuteron: its transform and its response. */
@NullMarked
package org.litinversion.validation.deuteron;

import org.jspecify.annotations.NullMarked;
