/** Benchmarks and the contract tests for methods. */
@NullMarked
package org.litinversion.validation;

import org.jspecify.annotations.NullMarked;
