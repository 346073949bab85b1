/** Seeded families of responses and input errors, and a survey of any method on them. */
@NullMarked
package org.litinversion.validation.synthetic;

import org.jspecify.annotations.NullMarked;
