/** The measures of a result against the truth, and their statistics. */
@NullMarked
package org.litinversion.validation.internal.scores;

import org.jspecify.annotations.NullMarked;
