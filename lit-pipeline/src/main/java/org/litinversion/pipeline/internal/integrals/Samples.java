package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;

/** A result's continuum and its draws at the nodes of a rule, so that many weights share them. */
final class Samples {
  /** The last samples of each result. No value refers to its key. */
  private static final Map<Result, Samples> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final double[] nodes;

  private final double[][] values;

  private Samples(Result result, double[] nodes) {
    this.nodes = nodes;
    values = at(result, nodes);
  }

  /** At each node the response, and then each draw. */
  static double[][] at(Result result, double[] nodes) {
    Response[] curves =
        Stream.concat(
                Stream.of(result.response()),
                result.band().stream()
                    .flatMap(band -> band.draws().stream())
                    .map(Band.Draw::response))
            .toArray(Response[]::new);
    double[][] values = new double[nodes.length][curves.length];
    // Node by node, since the draws share their work at one energy.
    for (int q = 0; q < nodes.length; q++) {
      for (int k = 0; k < curves.length; k++) {
        values[q][k] = curves[k].at(nodes[q]);
      }
    }
    return values;
  }

  /** The sum of a rule over the continuum, and then over each draw's. */
  static double[] integrals(Result result, Grid rule) {
    Samples samples = KNOWN.get(result);
    if (samples == null || !Arrays.equals(samples.nodes, rule.nodes())) {
      samples = new Samples(result, rule.nodes());
      KNOWN.put(result, samples);
    }
    return Vectors.combine(rule.weights(), samples.values);
  }
}
