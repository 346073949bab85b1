package org.litinversion.report.internal.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Resolution;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.LinesOnlyBand;
import org.litinversion.kernel.internal.truth.Truths;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.charts.Pen;
import org.litinversion.report.internal.text.ComparisonTable;

/**
 * Curves with their bands, perhaps over the truth and above a panel of their relative errors. An
 * axis without a range gets one from {@link Frames}.
 *
 * @param errors the range of the lower panel
 */
public record Overlay(
    String title,
    Figure.Axis x,
    Figure.Axis y,
    Optional<Interval> errors,
    List<Trace> traces,
    Optional<Trace> truth) {
  /** The heights of the two panels. */
  private static final int UPPER = 5;

  public static final int LOWER = 3;

  /** A folded truth is grey, apart from the black of the plain one. */
  private static final int GREY = 0x808080;

  /** A curve with this share of its points off scale is pale, or its flanks would hide the rest. */
  private static final double WILD = 0.2;

  /** With no truth. */
  public Overlay(String title, Figure.Axis x, Figure.Axis y, List<Trace> traces) {
    this(title, x, y, Optional.empty(), traces, Optional.empty());
  }

  /** The figure at some ascending energies, which also span its x axis. */
  public Figure at(double[] omega) {
    return figure(omega, true);
  }

  /** The upper panel alone, with a legend that speaks of no other. */
  public Figure withoutErrors(double[] omega) {
    return figure(omega, false);
  }

  private Figure figure(double[] omega, boolean withErrors) {
    Map<Optional<Resolution>, double[]> truths = truths(omega);
    List<double[]> curves = traces.stream().map(trace -> trace.curve().at(omega)).toList();
    List<Figure.Series> bands =
        IntStream.range(0, traces.size())
            .boxed()
            .flatMap(k -> traces.get(k).band().map(band -> band(k, band, omega)).stream())
            .toList();
    Interval frame =
        y.range()
            .orElseGet(
                () ->
                    Frames.ofValues(
                        List.copyOf(truths.values()),
                        curves,
                        bands.stream().map(Figure.Series::y).toList()));
    // The truth lies under the curves, whose dashes then show on it.
    List<Figure.Series> upper = new ArrayList<>(bands);
    upper.addAll(truthLines(truths, omega));
    List<Figure.Series> lines = new ArrayList<>();
    List<Deviation> lower = new ArrayList<>();
    for (int k = 0; k < traces.size(); k++) {
      Trace trace = traces.get(k);
      double[] values = curves.get(k);
      long outside = Arrays.stream(values).filter(value -> !frame.contains(value)).count();
      Pen pen = outside > WILD * values.length ? pen(k).pale() : pen(k);
      lines.add(line(trace.label(), omega, values, pen));
      if (withErrors && truth.isPresent()) {
        double[] exact = Objects.requireNonNull(truths.get(trace.resolution()));
        lower.add(new Deviation(trace, pen, omega, values, exact));
      }
    }
    Optional<Figure.Panel> below =
        lower.isEmpty() ? Optional.empty() : Optional.of(Deviation.panel(lower, errors, LOWER));
    for (int k = 0; k < traces.size(); k++) {
      String cut = "";
      if (!Arrays.stream(curves.get(k)).allMatch(frame::contains)) {
        cut = "off scale";
      } else if (below.isPresent() && lower.get(k).leaves(below.get().y())) {
        cut = "error leaves the lower panel";
      }
      upper.add(lines.get(k).listedAs(legend(traces.get(k), omega, cut)));
    }
    Figure.Panel main = new Figure.Panel(y.over(frame), upper, UPPER);
    return new Figure(
        title,
        omega.length > 1 ? x.over(new Interval(omega[0], omega[omega.length - 1])) : x,
        Stream.concat(Stream.of(main), below.stream()).toList());
  }

  /** The truth once for each way in which the curves are folded. */
  private Map<Optional<Resolution>, double[]> truths(double[] omega) {
    Map<Optional<Resolution>, double[]> truths = new LinkedHashMap<>();
    truth.ifPresent(
        known -> {
          for (Trace trace : traces.isEmpty() ? List.of(known) : traces) {
            truths.computeIfAbsent(
                trace.resolution(),
                key ->
                    trace
                        .result()
                        .map(result -> Truths.alike(result, known.curve(), omega))
                        .orElseGet(() -> known.curve().at(omega)));
          }
        });
    if (!truths.values().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new InvalidInputException("the true response is not finite at all of the energies");
    }
    return truths;
  }

  private List<Figure.Series> truthLines(Map<Optional<Resolution>, double[]> all, double[] omega) {
    List<Figure.Series> lines = new ArrayList<>();
    int folded = 0;
    for (Map.Entry<Optional<Resolution>, double[]> one : all.entrySet()) {
      Pen pen = Pen.BLACK;
      if (one.getKey().isPresent() && all.size() > 1) {
        Pen pattern = Pen.of(folded++, false);
        pen = new Pen(GREY, pattern.dash(), pattern.marker());
      }
      String label = truth.orElseThrow().label();
      lines.add(
          line(
              one.getKey().map(r -> label + ", " + folded(r)).orElse(label),
              omega,
              one.getValue(),
              pen));
    }
    return lines;
  }

  public static String folded(Resolution resolution) {
    return "folded: " + ComparisonTable.rounded(resolution.toString());
  }

  private Pen pen(int index) {
    return traces.get(index).pen().orElse(Pen.of(index, truth.isPresent()));
  }

  private static Figure.Series line(String name, double[] omega, double[] values, Pen pen) {
    return new Figure.Series(name, Figure.Style.LINE, omega, values).drawnWith(pen);
  }

  private Figure.Series band(int index, Band band, double[] omega) {
    return area(band, omega).drawnWith(pen(index)).listedAs("");
  }

  /** The outline of a result's band, named for what it holds. */
  public static Figure.Series area(Result result, Band band, double[] omega) {
    return area(band, omega).listedAs(words(band, Optional.of(result)));
  }

  private static Figure.Series area(Band band, double[] omega) {
    int count = omega.length;
    double[] x = new double[2 * count];
    double[] y = new double[2 * count];
    Arrays.setAll(x, i -> omega[i < count ? i : 2 * count - 1 - i]);
    Arrays.setAll(y, i -> (i < count ? band.lower() : band.upper()).at(x[i]));
    return new Figure.Series(words(band), Figure.Style.AREA, x, y);
  }

  private static String words(Band band, Optional<Result> result) {
    return result.filter(LinesOnlyBand::isIn).isPresent()
        ? "95% band, known lines only"
        : words(band);
  }

  private static String words(Band band) {
    return band.kind() == Band.Kind.NOISE_ONLY ? "95% band, noise only" : "95% band";
  }

  /** The label, with all that a reader could not tell from the curve. */
  private static String legend(Trace trace, double[] omega, String cut) {
    List<String> notes =
        Stream.of(
                trace.band().map(band -> words(band, trace.result())),
                trace.resolution().map(Overlay::folded),
                trace
                    .result()
                    .map(result -> result.trusted().to())
                    .filter(end -> end < omega[omega.length - 1])
                    .map(end -> "trusted up to " + ComparisonTable.rounded(String.valueOf(end))),
                Optional.of(cut).filter(words -> !words.isEmpty()))
            .flatMap(Optional::stream)
            .toList();
    return notes.isEmpty() ? trace.label() : trace.label() + " (" + String.join("; ", notes) + ")";
  }
}
