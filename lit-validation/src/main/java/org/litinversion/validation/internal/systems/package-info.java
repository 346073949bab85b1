/**
 * Physical systems in truncated bases, with their continua solved independently. {@link Group}
 * lists their benchmarks. In all of them ħ²/2μ = 1, the total strength is 1, and energies count
 * from the lowest threshold.
 */
@NullMarked
package org.litinversion.validation.internal.systems;

import org.jspecify.annotations.NullMarked;
