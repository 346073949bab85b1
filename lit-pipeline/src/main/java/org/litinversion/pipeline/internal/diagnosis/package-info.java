/** What is added to any method's solution: the back-transform, the warnings and a noise band. */
@NullMarked
package org.litinversion.pipeline.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
