package org.litinversion.auto.internal.band;

import org.litinversion.api.Band;
import org.litinversion.api.Line;
import java.util.List;
import org.litinversion.api.Response;


/**
 * A response with its lines and its band, in the user's units.
 *
 * @param end the energy above which the continuum is zero
 */
public record Estimate(Response response, double end, List<Line> lines, Band band) {}
