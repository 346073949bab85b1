package org.litinversion.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.io.OutputFiles;
import org.litinversion.report.internal.charts.Charts;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.overlay.Overlay;
import org.litinversion.report.internal.overlay.Trace;

/**
 * Responses drawn over each other with their bands. Given the truth, it shows that too, and a lower
 * panel of relative errors. The curves differ in their dashes and markers, and so in grey. A curve
 * that diverges leaves the frame, and the legend says so. Drawing needs a font on the machine, and
 * throws an {@link InversionException} without one. Immutable.
 */
public final class Plot {
  /** About one for each unit of the picture's width. */
  private static final int POINTS = 701;

  // Written only between a copy and its return, so that each "with" names one field.
  private static final class Parts {
    final List<Trace> traces = new ArrayList<>();
    Optional<Trace> truth = Optional.empty();
    String title = "";
    String xLabel = "ω";
    String yLabel = "R(ω)";
    Function<List<Result>, double[]> omega = Plot::trustedByAll;
    Optional<Interval> values = Optional.empty();
    Optional<Interval> errors = Optional.empty();
  }

  private final Parts parts;

  private Plot(Parts parts) {
    this.parts = parts;
  }

  /** With no curve yet. */
  public static Plot empty() {
    return new Plot(new Parts());
  }

  private Plot changed(Consumer<Parts> change) {
    Parts copy = new Parts();
    copy.traces.addAll(parts.traces);
    copy.truth = parts.truth;
    copy.title = parts.title;
    copy.xLabel = parts.xLabel;
    copy.yLabel = parts.yLabel;
    copy.omega = parts.omega;
    copy.values = parts.values;
    copy.errors = parts.errors;
    change.accept(copy);
    return new Plot(copy);
  }

  /** With the continuum of a result, and its band if it has one. */
  public Plot with(String label, Result result) {
    return changed(copy -> copy.traces.add(Trace.of(label, result)));
  }

  /** With any other curve. */
  public Plot with(String label, Response curve) {
    return changed(copy -> copy.traces.add(Trace.of(label, curve)));
  }

  /**
   * With the true continuum, and the error R/R_true − 1 of each curve where the truth is above 1%
   * of its maximum. A shade holds the errors that a band allows for. For a result that states a
   * resolution, the truth is folded alike.
   */
  public Plot withTruth(String label, Response truth) {
    return changed(copy -> copy.truth = Optional.of(Trace.of(label, truth)));
  }

  /** With a title. */
  public Plot withTitle(String title) {
    return changed(copy -> copy.title = title);
  }

  /** With these words on the axes, in place of ω and R(ω). */
  public Plot withAxes(String x, String y) {
    return changed(
        copy -> {
          copy.xLabel = x;
          copy.yLabel = y;
        });
  }

  /** Over these energies, in place of those that all results trust. */
  public Plot withOmega(Interval range) {
    requireLength(range, "energies");
    return changed(copy -> copy.omega = all -> Tabulator.withPeaks(all, range, POINTS));
  }

  /** At just these ascending energies, with straight lines between them. */
  public Plot withOmega(double[] energies) {
    double[] checked = Curve.of(energies, energies).omega();
    requireLength(new Interval(checked[0], checked[checked.length - 1]), "energies");
    return changed(copy -> copy.omega = all -> checked);
  }

  /** With this range of R. */
  public Plot withValues(Interval range) {
    requireLength(range, "values");
    return changed(copy -> copy.values = Optional.of(range));
  }

  /**
   * With this range of relative errors, on a linear axis; it needs a truth. Otherwise the axis is
   * logarithmic where the curves' errors are decades apart.
   */
  public Plot withErrors(Interval range) {
    requireLength(range, "relative errors");
    return changed(copy -> copy.errors = Optional.of(range));
  }

  private static void requireLength(Interval range, String what) {
    if (range.length() == 0) {
      throw new InvalidInputException(
          "a plot needs a range of " + what + ", not the one point " + range.from());
    }
  }

  private static double[] trustedByAll(List<Result> results) {
    if (results.isEmpty()) {
      throw new InvalidInputException("a plot with no result needs its range of energies");
    }
    double from = results.stream().mapToDouble(r -> r.trusted().from()).min().orElseThrow();
    double to =
        results.stream()
            .mapToDouble(r -> Math.min(r.trusted().to(), r.problem().span().to()))
            .min()
            .orElseThrow();
    if (results.stream().anyMatch(result -> result.trusted().from() >= to)) {
      throw new InvalidInputException(
          "the results trust no energies in common, so the plot needs its range of energies");
    }
    return Tabulator.withPeaks(results, new Interval(from, to), POINTS);
  }

  Figure figure() {
    if (parts.traces.isEmpty() && parts.truth.isEmpty()) {
      throw new InvalidInputException("the plot has no curve");
    }
    if (parts.errors.isPresent() && (parts.truth.isEmpty() || parts.traces.isEmpty())) {
      throw new InvalidInputException(
          "a range of relative errors has no effect without a truth and a curve");
    }
    List<Result> results = parts.traces.stream().flatMap(one -> one.result().stream()).toList();
    return new Overlay(
            parts.title,
            new Figure.Axis(parts.xLabel, false),
            new Figure.Axis(parts.yLabel, false, parts.values),
            parts.errors,
            parts.traces,
            parts.truth)
        .at(parts.omega.apply(results));
  }

  /** The picture as the text of an SVG file. */
  public String svg() {
    Charts.requireFont();
    return Charts.svg(figure());
  }

  /** Writes the picture to a name that ends in .svg or .png, whole or not at all. */
  public void write(Path file) {
    String extension =
        Charts.extension(file)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "a plot needs a name that ends in .svg or .png, not " + file));
    Charts.requireFont();
    Figure figure = figure();
    try (OutputFiles files = new OutputFiles()) {
      files.add(file, out -> out.write(Charts.picture(figure, extension)));
      files.commit();
    }
  }
}
