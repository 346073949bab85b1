package org.litinversion.pipeline.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.FittedLine;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The lines behind some Chebyshev moments. Their errors hold the noise of the moments, and how far
 * the last quarter of them has moved each line.
 */
public record MomentLines(List<FittedLine> lines, double misfit, List<Warning> warnings) {
  /** They give an error to a sixth of itself. */
  private static final int DRAWS = 16;

  /** So many moments are drawn that often within a second. Of more, fewer draws are made. */
  private static final int QUICK = 500;

  public static MomentLines of(ChebyshevMoments all) {
    MomentSpectrum.requirePossible(all);
    ChebyshevMoments data = MomentSpectrum.used(all);
    List<Line> found = MomentSpectrum.lines(data);
    if (found.isEmpty()) {
      throw new InvalidInputException("no line stands out of the errors of these moments");
    }
    List<Line> earlier = MomentSpectrum.earlierLines(data);
    List<List<Line>> draws = draws(data);
    List<FittedLine> lines =
        found.stream()
            .map(
                line ->
                    new FittedLine(
                        line.energy(),
                        line.strength(),
                        error(line, earlier, draws, Line::energy),
                        error(line, earlier, draws, Line::strength)))
            .toList();
    double[] back = new double[all.values().length];
    found.forEach(line -> Vectors.addScaled(back, line.strength(), all.ofLine(line.energy())));
    List<Line> unsettled =
        found.stream().filter(line -> !MomentSpectrum.isSettled(line, found, earlier)).toList();
    return new MomentLines(
        lines,
        Vectors.relativeDistance(back, all.values()),
        unsettled.isEmpty() ? List.of() : List.of(warning(unsettled, data.values().length)));
  }

  private static List<List<Line>> draws(ChebyshevMoments data) {
    double[] values = data.values();
    double[] errors = Stated.errors(data);
    Random random = new Random(0);
    Function<Random, double[]> noise =
        data.covariance().isPresent()
            ? ErrorModel.of(Problem.of(data, data.range().from())).noise()
            : source -> Arrays.stream(errors).map(e -> e * source.nextGaussian()).toArray();
    return IntStream.range(0, values.length <= QUICK ? DRAWS : DRAWS / 4)
        .mapToObj(
            k -> {
              double[] drawn = noise.apply(random);
              Vectors.addScaled(drawn, 1, values);
              return MomentSpectrum.lines(data.withValues(drawn));
            })
        .toList();
  }

  private static double error(
      Line line, List<Line> earlier, List<List<Line>> draws, ToDoubleFunction<Line> part) {
    ToDoubleFunction<List<Line>> shift =
        others ->
            part.applyAsDouble(MomentSpectrum.nearest(others, line)) - part.applyAsDouble(line);
    double noise =
        Vectors.norm(draws.stream().mapToDouble(shift).toArray()) / Math.sqrt(draws.size());
    return Math.hypot(noise, shift.applyAsDouble(earlier));
  }

  private static Warning warning(List<Line> unsettled, int count) {
    return new Warning(
        "lines-unresolved",
        unsettled.size()
            + " of the lines, from "
            + Words.brief(unsettled.get(0).energy())
            + " to "
            + Words.brief(unsettled.get(unsettled.size() - 1).energy())
            + ", still change with the last of the "
            + count
            + " moments that were used, and may stand for more lines or a continuum");
  }
}
