/** The paper's claims and figures. This alone needs lit-validation. */
@NullMarked
package org.litinversion.report.internal.paper;

import org.jspecify.annotations.NullMarked;
