/** The response as a function of its coefficients, and their priors. */
@NullMarked
package org.litinversion.auto.internal.model;

import org.jspecify.annotations.NullMarked;
