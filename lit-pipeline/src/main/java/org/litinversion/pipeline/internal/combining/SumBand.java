package org.litinversion.pipeline.internal.combining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.integrals.Additive;
import org.litinversion.pipeline.internal.integrals.Quadrature;

/**
 * The band of a sum. Its draws vary the parts independently, and are enlarged so that the strength
 * gets the error that the addition gives it.
 */
final class SumBand {
  /** No part's variation is enlarged more than thirtyfold. */
  private static final double LEAST_SHARE = 1e-3;

  /** Of this many pairings of the parts' draws, one has under 1% of chance correlation. */
  private static final int PAIRINGS = 200;

  private SumBand() {}

  static Band of(Sum sum) {
    List<Result> parts = sum.parts();
    List<Band> bands = parts.stream().map(part -> part.band().orElseThrow()).toList();
    int count = Parts.drawCount(bands);
    double end = Sum.trustedTo(parts);
    List<double[]> strengths = parts.stream().map(part -> strengths(part, end)).toList();
    double[] factors = factors(sum, strengths);
    List<List<Integer>> order = pairing(strengths, factors, count);
    return new Band(
        Parts.weakest(bands),
        edge(sum, bands.stream().map(Band::lower).toList(), -1),
        edge(sum, bands.stream().map(Band::upper).toList(), 1),
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    draw(
                        parts,
                        IntStream.range(0, parts.size())
                            .mapToObj(i -> bands.get(i).draws().get(order.get(i).get(k)))
                            .toList(),
                        factors))
            .toList());
  }

  private static Response edge(Sum sum, List<Response> edges, int side) {
    return omega -> {
      double centre = 0;
      double distance = 0;
      for (int i = 0; i < edges.size(); i++) {
        double value = sum.parts().get(i).response().at(omega);
        centre += value;
        distance = sum.addition().of(distance, side * (edges.get(i).at(omega) - value));
      }
      return centre + side * distance;
    };
  }

  /** Those that suit the errors of the parts' strengths, where these are known. */
  private static double[] factors(Sum sum, List<double[]> strengths) {
    double[] errors =
        strengths.stream()
            .mapToDouble(all -> all.length < 2 ? 0 : Vectors.deviation(all))
            .toArray();
    if (Arrays.stream(errors).anyMatch(error -> !(error > 0))) {
      Arrays.fill(errors, 1);
    }
    double least = LEAST_SHARE * Arrays.stream(errors).sum();
    return Additive.enlargements(
        sum, Arrays.stream(errors).map(error -> Math.max(least, error)).toArray());
  }

  /** By how much each draw of a part departs from their mean strength. */
  private static double[] strengths(Result part, double end) {
    int count = part.band().orElseThrow().draws().size();
    if (count < 2) {
      return new double[count];
    }
    try {
      Quadrature quadrature = Quadrature.ofItsOwnDraws(part);
      Weight one = Weight.one().over(Double.NEGATIVE_INFINITY, end);
      return Vectors.scaled(
          Math.sqrt(count - 1),
          quadrature.of(quadrature.enclosed(one), Progress.none()).deviations());
    } catch (InvalidInputException storedInPart) {
      return new double[count];
    }
  }

  /**
   * Which draw of each part goes into each draw of the sum. Parts of one method were drawn with one
   * seed, and any shuffle leaves some correlation, so the one that leaves the least is taken.
   */
  private static List<List<Integer>> pairing(
      List<double[]> strengths, double[] factors, int count) {
    double wanted = 0;
    for (int i = 0; count > 1 && i < factors.length; i++) {
      wanted = Math.hypot(wanted, factors[i] * Vectors.deviation(strengths.get(i)));
    }
    Random random = new Random(0);
    List<List<Integer>> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < PAIRINGS && least > 0; attempt++) {
      List<List<Integer>> order = new ArrayList<>();
      double[] sums = new double[count];
      for (int i = 0; i < factors.length; i++) {
        double[] own = strengths.get(i);
        List<Integer> picks =
            new ArrayList<>(IntStream.range(0, count).mapToObj(k -> k % own.length).toList());
        Collections.shuffle(picks, random);
        order.add(picks);
        for (int k = 0; k < count; k++) {
          sums[k] += factors[i] * own[picks.get(k)];
        }
      }
      double miss = count < 2 ? 0 : Math.abs(Vectors.deviation(sums) - wanted);
      if (miss < least) {
        least = miss;
        best = order;
      }
    }
    return best;
  }

  private static Band.Draw draw(List<Result> parts, List<Band.Draw> draws, double[] factors) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      double factor = factors[i];
      draws.get(i).lines().forEach(l -> lines.add(Line.of(l.energy(), factor * l.strength())));
      for (Line line : parts.get(i).solution().lines()) {
        lines.add(Line.of(line.energy(), (1 - factor) * line.strength()));
      }
    }
    return new Band.Draw(
        omega -> {
          double value = 0;
          for (int i = 0; i < factors.length; i++) {
            double centre = parts.get(i).response().at(omega);
            value += centre + factors[i] * (draws.get(i).response().at(omega) - centre);
          }
          return value;
        },
        Addition.LINEAR.merge(lines.stream()));
  }
}
