/**
 * Runs any inversions on cases with known answers. A {@link Contest} takes {@link Suite}s and gives
 * a {@link Scoreboard}.
 */
@NullMarked
package org.litinversion.validation.benchmark;

import org.jspecify.annotations.NullMarked;
