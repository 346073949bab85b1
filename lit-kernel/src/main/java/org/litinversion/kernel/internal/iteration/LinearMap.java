package org.litinversion.kernel.internal.iteration;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.litinversion.api.Response;

/**
 * An iteration on a mesh.
 *
 * @param startFactor R_0 is this multiple of L, plus {@code start}
 * @param iterates gives R_l as a function of l, from L and R_0 at the nodes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LinearMap(
    double[] nodes,
    double[] weights,
    double startFactor,
    Response start,
    BiFunction<double[], double[], IntFunction<double[]>> iterates) {}
