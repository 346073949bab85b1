package org.litinversion.auto.internal.windows;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.internal.Normal;
import org.litinversion.auto.internal.band.Estimate;

/** The estimates of all windows as one, each with its share. Thread-safe. */
final class Blend {
  private final Seams seams;
  private final List<Estimate> windows;
  private final double least;

  /** For each window, what the tail of each draw adds to R there. */
  private final double[][] offsets;

  private final double[] spreads;

  /** All draws are mostly asked for at one energy in turn, and share the work there. */
  private volatile @Nullable Place latest;

  /** The lower of the two windows at an energy, and its share. */
  private record Place(double omega, int window, double share) {}

  Blend(Seams seams, List<Estimate> windows, double[][] offsets, double[] spreads, boolean signed) {
    this.offsets = offsets;
    this.spreads = spreads;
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

  private interface Term {
    double of(int window, double share);
  }

  /** The sum over the windows at an energy. */
  private double sum(double omega, Term term) {
    Place place = at(omega);
    double sum = place.share > 0 ? term.of(place.window, place.share) : 0;
    return place.share < 1 && place.window + 1 < windows.size()
        ? sum + term.of(place.window + 1, 1 - place.share)
        : sum;
  }

  /** An edge of the band, on the side of some sign. */
  private Response edge(Function<Band, Response> edge, int sign) {
    return omega ->
        Math.max(
            least,
            sum(
                omega,
                (k, share) -> {
                  double mean = windows.get(k).response().at(omega);
                  double own = edge.apply(windows.get(k).band()).at(omega) - mean;
                  return share * (mean + sign * Math.hypot(own, Normal.Z95 * spreads[k]));
                }));
  }

  Estimate estimate(List<Double> poles) {
    Band band =
        new Band(
            Band.Kind.NOISE_AND_BIAS,
            edge(Band::lower, -1),
            edge(Band::upper, 1),
            IntStream.range(0, windows.get(0).band().draws().size())
                .mapToObj(k -> draw(k, poles))
                .toList());
    return new Estimate(
        omega -> sum(omega, (k, share) -> share * windows.get(k).response().at(omega)),
        windows.get(windows.size() - 1).end(),
        poles.stream().map(this::line).toList(),
        band);
  }

  /** A window has not fitted a pole of which it has next to no share. */
  private static Line find(List<Line> lines, double pole) {
    return lines.stream().filter(line -> line.energy() == pole).findAny().orElse(Line.of(pole, 0));
  }

  private Line line(double pole) {
    return Line.of(
            pole, sum(pole, (k, share) -> share * find(windows.get(k).lines(), pole).strength()))
        .withError(
            sum(pole, (k, share) -> share * find(windows.get(k).lines(), pole).error().orElse(0)));
  }

  /** The windows' draws are independent, so it is their variances that are shared. */
  private static double drawn(double share, double mean, double draw) {
    return share * mean + Math.sqrt(share) * (draw - mean);
  }

  private Band.Draw draw(int index, List<Double> poles) {
    List<Band.Draw> own = windows.stream().map(one -> one.band().draws().get(index)).toList();
    Response response =
        omega ->
            sum(
                omega,
                (k, share) ->
                    share * offsets[k][index]
                        + drawn(
                            share,
                            windows.get(k).response().at(omega),
                            own.get(k).response().at(omega)));
    Response strength =
        pole ->
            sum(
                pole,
                (k, share) ->
                    drawn(
                        share,
                        find(windows.get(k).lines(), pole).strength(),
                        find(own.get(k).lines(), pole).strength()));
    return new Band.Draw(
        omega -> Math.max(least, response.at(omega)),
        poles.stream().map(pole -> Line.of(pole, strength.at(pole))).toList());
  }
}
