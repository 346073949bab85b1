/** The paper's claims and figures. This alone needs lit-validation. */
@NullMarked
package org.litinversion.app.internal.paper;

import org.jspecify.annotations.NullMarked;
