/** The smooth fit of a correlator in imaginary time, on a logarithmic axis. */
@NullMarked
package org.litinversion.auto.internal.decay;

import org.jspecify.annotations.NullMarked;
