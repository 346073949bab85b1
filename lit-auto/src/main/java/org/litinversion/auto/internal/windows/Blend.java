package org.litinversion.auto.internal.windows;

import org.litinversion.api.Band;
import org.litinversion.auto.internal.band.Estimate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Response;
import java.util.function.ToDoubleBiFunction;


/** The estimates of all windows as one, each with its share. Thread-safe. */
final class Blend {
  private final Seams seams;
  private final List<Estimate> windows;
  private final double least;

  /** All draws are mostly asked for at one energy in turn, and share the work there. */
  private volatile @Nullable Place latest;

  /** The lower of the two windows at an energy, and its share. */
  private record Place(double omega, int window, double share) {}

  Blend(Seams seams, List<Estimate> windows, boolean signed) {
    this.seams = seams;
    this.windows = windows;
    least = signed ? Double.NEGATIVE_INFINITY : 0;
  }

  private Place at(double omega) {
    Place last = latest;
    if (last == null || last.omega != omega) {
      int window = seams.first(omega);
      last = new Place(omega, window, seams.share(window, omega));
      latest = last;
    }
    return last;
  }

  /** Σ term(estimate, its share) over the windows at an energy. */
  private double sum(double omega, ToDoubleBiFunction<Estimate, Double> term) {
    Place place = at(omega);
    double sum = place.share > 0 ? term.applyAsDouble(windows.get(place.window), place.share) : 0;
    return place.share < 1 && place.window + 1 < windows.size()
        ? sum + term.applyAsDouble(windows.get(place.window + 1), 1 - place.share)
        : sum;
  }

  private Response mean(Function<Estimate, Response> curve) {
    return omega -> sum(omega, (one, share) -> share * curve.apply(one).at(omega));
  }

  Estimate estimate(List<Double> poles) {
    Band band =
        new Band(
            Band.Kind.NOISE_AND_BIAS,
            mean(one -> one.band().lower()),
            mean(one -> one.band().upper()),
            IntStream.range(0, windows.get(0).band().draws().size())
                .mapToObj(k -> draw(k, poles))
                .toList());
    return new Estimate(
        mean(Estimate::response),
        windows.get(windows.size() - 1).end(),
        poles.stream().map(this::line).toList(),
        band);
  }

  /** A window has not fitted a pole of which it has next to no share. */
  private static Line find(List<Line> lines, double pole) {
    return lines.stream().filter(line -> line.energy() == pole).findAny().orElse(Line.of(pole, 0));
  }

  private Line line(double pole) {
    return Line.of(pole, sum(pole, (one, share) -> share * find(one.lines(), pole).strength()))
        .withError(sum(pole, (one, share) -> share * find(one.lines(), pole).error().orElse(0)));
  }

  /** The windows' draws are independent, so it is their variances that are shared. */
  private static double drawn(double share, double mean, double draw) {
    return share * mean + Math.sqrt(share) * (draw - mean);
  }

  private Band.Draw draw(int k, List<Double> poles) {
    Function<Estimate, Band.Draw> own = one -> one.band().draws().get(k);
    return new Band.Draw(
        omega ->
            Math.max(
                least,
                sum(
                    omega,
                    (one, share) ->
                        drawn(share, one.response().at(omega), own.apply(one).response().at(omega)))),
        poles.stream()
            .map(
                pole ->
                    Line.of(
                        pole,
                        sum(
                            pole,
                            (one, share) ->
                                drawn(
                                    share,
                                    find(one.lines(), pole).strength(),
                                    find(own.apply(one).lines(), pole).strength()))))
            .toList());
  }
}
