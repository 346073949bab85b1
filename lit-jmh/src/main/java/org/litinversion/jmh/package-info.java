/** Benchmarks of speed. */
@NullMarked
package org.litinversion.jmh;

import org.jspecify.annotations.NullMarked;
