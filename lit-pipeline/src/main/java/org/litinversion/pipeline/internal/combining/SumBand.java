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
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.pipeline.internal.integrals.Moments;

/**
 * The band of a sum. Its draws vary the parts independently. For linear addition the variation of
 * part i is divided by √p_i, with Σ p_i = 1: then Σ σ_i²/p_i ≥ (Σ σ_i)² for every integral, with
 * equality where p_i ∝ σ_i.
 */
final class SumBand {
  /** No part's variation is enlarged more than thirtyfold. */
  private static final double LEAST_SHARE = 1e-3;

  private SumBand() {}

  static Band of(Sum sum) {
    List<Result> parts = sum.parts();
    List<Band> bands = parts.stream().map(part -> part.band().orElseThrow()).toList();
    double[] factors = factors(sum);
    // Parts of one method were drawn with one seed, which would correlate them.
    List<List<Band.Draw>> shuffled = new ArrayList<>();
    Random random = new Random(0);
    for (Band band : bands) {
      List<Band.Draw> draws = new ArrayList<>(band.draws());
      Collections.shuffle(draws, random);
      shuffled.add(draws);
    }
    int count = Parts.drawCount(bands);
    return new Band(
        Parts.weakest(bands),
        edge(sum, bands.stream().map(Band::lower).toList(), -1),
        edge(sum, bands.stream().map(Band::upper).toList(), 1),
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    draw(
                        parts,
                        shuffled.stream().map(all -> all.get(k % all.size())).toList(),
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

  /** 1/√p_i, with p_i in proportion to the error of each part's strength where that is known. */
  private static double[] factors(Sum sum) {
    double[] errors = sum.parts().stream().mapToDouble(SumBand::errorOfStrength).toArray();
    if (Arrays.stream(errors).anyMatch(error -> !(error > 0))) {
      Arrays.fill(errors, 1);
    }
    double least = LEAST_SHARE * Arrays.stream(errors).sum();
    double[] shares = Arrays.stream(errors).map(error -> Math.max(least, error)).toArray();
    double all = Arrays.stream(shares).sum();
    return Arrays.stream(shares)
        .map(share -> sum.addition() == Addition.LINEAR ? Math.sqrt(all / share) : 1)
        .toArray();
  }

  private static double errorOfStrength(Result part) {
    try {
      return Moments.of(part, 0, 0, part.trusted().to()).error().orElse(0);
    } catch (InvalidInputException storedInPart) {
      return 0;
    }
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
