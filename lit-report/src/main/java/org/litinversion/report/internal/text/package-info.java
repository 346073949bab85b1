/** Results as aligned text. */
@NullMarked
package org.litinversion.report.internal.text;

import org.jspecify.annotations.NullMarked;
