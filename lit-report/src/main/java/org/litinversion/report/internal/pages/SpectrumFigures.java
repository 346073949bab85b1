package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Resonance;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.report.internal.charts.Figure;

/** The figures that set a response beside the lines from which it was found. */
final class SpectrumFigures {
  /** Closer lines than this share of the axis cannot be told apart, and are drawn as one. */
  private static final int BINS = 400;

  private final Result result;
  private final double[] omega;
  private final Interval range;
  private final List<Line> all;
  private final Figure.Axis energy;

  /** For a response that is shown at these energies, and the levels below it. */
  SpectrumFigures(Result result, Spectrum spectrum, double[] omega, String unit) {
    this.result = result;
    this.omega = omega;
    all = spectrum.lines();
    double from = result.lines().stream().mapToDouble(Line::energy).reduce(omega[0], Math::min);
    range = new Interval(from, omega[omega.length - 1]);
    energy = Figure.Axis.linear("ω", unit);
  }

  /** None if no line lies in the range. */
  List<Figure> all() {
    List<List<Line>> bins = bins();
    if (bins.isEmpty()) {
      return List.of();
    }
    List<Line> shown =
        bins.stream().map(bin -> bin.stream().reduce(Levels::merge).orElseThrow()).toList();
    return Stream.concat(
            Stream.of(lines(shown), runningSums(shown)), resolution(bins, shown).stream())
        .toList();
  }

  private List<List<Line>> bins() {
    return List.copyOf(
        all.stream()
            .filter(
                line ->
                    line.strength() != 0
                        && line.energy() <= range.to()
                        && line.energy() >= range.from() - range.length() / BINS)
            .collect(
                Collectors.groupingBy(
                    line -> Math.floor(BINS * (line.energy() - range.from()) / range.length()),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }

  private Figure lines(List<Line> shown) {
    double[] response = result.response().at(omega);
    double peak = Vectors.largest(response);
    double strongest =
        shown.stream().mapToDouble(line -> Math.abs(line.strength())).max().orElseThrow();
    double scale = peak > 0 && strongest > 0 ? peak / strongest : 1;
    List<Figure.Series> series = new ArrayList<>();
    series.add(
        ResultFigures.sticks(
            peak > 0 ? "strengths × " + Words.brief(scale) : "strengths", shown, scale));
    series.add(new Figure.Series("response", Figure.Style.LINE, omega, response));
    double[] peaks =
        result.solution().resonances().stream()
            .mapToDouble(Resonance::energy)
            .filter(range::contains)
            .toArray();
    if (peaks.length > 0) {
      series.add(
          new Figure.Series("resonance", Figure.Style.MARK, peaks, result.response().at(peaks)));
    }
    return new Figure("Lines under the response", energy, Figure.Axis.linear("R(ω)", ""), series);
  }

  /** Each step of the lines' sum should be cut near its middle by the response's. */
  private Figure runningSums(List<Line> shown) {
    double[] x = new double[2 * shown.size() + 2];
    double[] y = new double[x.length];
    x[0] = Math.min(range.from(), shown.get(0).energy());
    y[0] =
        all.stream()
            .filter(line -> line.energy() < range.from() - range.length() / BINS)
            .mapToDouble(Line::strength)
            .sum();
    for (int k = 0; k < shown.size(); k++) {
      Arrays.fill(x, 2 * k + 1, 2 * k + 3, shown.get(k).energy());
      y[2 * k + 1] = y[2 * k];
      y[2 * k + 2] = y[2 * k] + shown.get(k).strength();
    }
    x[x.length - 1] = range.to();
    y[x.length - 1] = y[x.length - 2];
    return new Figure(
        "Running sums",
        energy,
        Figure.Axis.linear("strength below ω", ""),
        List.of(new Figure.Series("lines", Figure.Style.STICKS, x, y), integral()));
  }

  private Figure.Series integral() {
    double threshold = Math.min(result.problem().threshold(), range.from());
    double[] edges =
        DoubleStream.concat(
                DoubleStream.concat(
                    Arrays.stream(omega),
                    Arrays.stream(new Interval(threshold, range.to()).points(BINS))),
                result.lines().stream()
                    .mapToDouble(Line::energy)
                    .flatMap(e -> DoubleStream.of(Math.nextDown(e), e))
                    .filter(e -> e <= range.to()))
            .sorted()
            .distinct()
            .toArray();
    double[] sums = new double[edges.length];
    for (int i = 1; i < edges.length; i++) {
      double from = edges[i - 1];
      double to = edges[i];
      sums[i] =
          sums[i - 1]
              + (to - from) * result.response().at((from + to) / 2)
              + result.lines().stream()
                  .filter(line -> line.energy() > from && line.energy() <= to)
                  .mapToDouble(Line::strength)
                  .sum();
    }
    return new Figure.Series("response with its levels", Figure.Style.LINE, edges, sums);
  }

  /** The mean gap between the continuum's lines, if they are more than one. */
  private Optional<Figure> resolution(List<List<Line>> bins, List<Line> shown) {
    int[] above =
        IntStream.range(0, shown.size())
            .filter(k -> shown.get(k).energy() >= result.problem().threshold())
            .toArray();
    if (above.length < 2) {
      return Optional.empty();
    }
    double[] x = new double[above.length - 1];
    double[] gaps = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double low = shown.get(above[i]).energy();
      double high = shown.get(above[i + 1]).energy();
      x[i] = (low + high) / 2;
      gaps[i] = 2 * (high - low) / (bins.get(above[i]).size() + bins.get(above[i + 1]).size());
    }
    return Optional.of(
        new Figure(
            "Local resolution",
            energy,
            new Figure.Axis(energy.label().replaceFirst("ω", "gap between lines"), false),
            List.of(new Figure.Series("gap", Figure.Style.POINTS, x, gaps))));
  }
}
