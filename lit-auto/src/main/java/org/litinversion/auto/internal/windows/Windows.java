package org.litinversion.auto.internal.windows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.Words;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The smooth fit of a table that is too long for one mesh, in time proportional to its length.
 *
 * <p>One thing ties all windows together: more strength beyond the data gives the same rows as a
 * smooth offset of R within them. Only the threshold, below which R vanishes, and the prior of the
 * tail decide between the two. So the windows at the two ends are fitted first.
 */
public final class Windows {
  private final Section whole;
  private final LongTable data;
  private final Seams seams;

  private Windows(Section whole, LongTable data, Seams seams) {
    this.whole = whole;
    this.data = data;
    this.seams = seams;
  }

  /** Those of some data, unless one mesh will do or the rows cannot be parted. */
  public static Optional<Windows> of(Section whole) {
    Problem problem = whole.problem();
    double widths = whole.units().scales().widths();
    // Two windows with their overlaps cost more than they gain.
    if (widths < 3 * Constants.SHORTEST_RANGE || !(problem.data() instanceof Transform table)) {
      return Optional.empty();
    }
    if (table.hasCovariance()) {
      requireAMesh(widths, "a covariance ties all rows together; give only their errors");
      return Optional.empty();
    }
    LongTable data = LongTable.of(whole);
    if (SplineBasis.suffices(widths, Math.min(1, data.level()))) {
      return Optional.empty();
    }
    Seams seams = Seams.of(data.table().byWidth().get(0), problem.threshold(), data.precision());
    Windows windows = new Windows(whole, data, seams);
    for (int k = 0; k < seams.count(); k++) {
      Interval core = windows.window(k).core();
      requireAMesh(
          core.length() / table.sigmaI(),
          "the rows above "
              + Words.brief(core.from())
              + " lie too far apart to be fitted in parts; check the threshold and the unit of"
              + " sigma_I, or add rows");
    }
    return seams.count() > 1 ? Optional.of(windows) : Optional.empty();
  }

  private static void requireAMesh(double widths, String cause) {
    Limit.RESOLUTIONS.require(
        (long) widths,
        refusal ->
            new InvalidInputException(
                    "one fit cannot span " + Math.round(widths) + " sigma_I, and " + cause)
                .withRemedies(Remedy.Kind.SIGMA_I));
  }

  /**
   * Whether one full mesh is worth a try first. Precise rows repay a second fit of both ends, so a
   * few windows cost them several times as much.
   */
  public boolean areCostly() {
    return data.level() < Noise.DIGITS && seams.count() < 5;
  }

  /** Whether the data have a real part, which reaches too far for windows. */
  public static boolean leaveOutARealPart(Problem problem) {
    return problem.transform().realPart().isPresent();
  }

  /** The error of all the rows, relative to them. */
  public double level() {
    return data.level();
  }

  private Window window(int index) {
    return new Window(whole, data, seams, index);
  }

  /** The fit of each window, and all as one estimate. */
  public record Fitted(List<Part> parts, Estimate estimate) {}

  public Fitted fit(Parallel parallel, Progress progress) {
    Progress quiet = progress.silent();
    Window first = window(0);
    Window last = window(seams.count() - 1);
    List<Line> tail = guessedTail();
    Sketch guess =
        Sketch.blurred(whole.problem(), data, seams, tail)
            .fitted(0, seams.count(), parallel, quiet);
    Response guessed = sigmaR -> Math.abs(data.at(sigmaR, tail));
    Part onset = Part.of(first.section(guess, guessed.at(first.core().to())), 0, parallel, quiet);
    List<List<Line>> below = first.lines(onset.estimate());
    Ends free = withTail(guess, guess, guessed.at(last.core().from()), below, parallel, quiet);
    // The better sketch leaves the last window less to make up for, which precise rows repay.
    Ends settled =
        free.mismatch > 0
            ? withTail(guess, free.sketch, free.mismatch, below, parallel, quiet)
            : free;
    // The first window is fitted again, now that its background is known.
    List<Part> parts =
        new ArrayList<>(
            parallel.map(
                last.index(),
                progress,
                k ->
                    Part.of(
                        window(k).section(settled.sketch, settled.mismatch), k, parallel, quiet)));
    parts.add(settled.last);
    return new Fitted(parts, blend(parts, onset, free));
  }

  /**
   * The ends keep the errors of their first fits, since the later ones rest on those. In each draw,
   * R in the inner windows makes up for what its tail adds to their rows.
   */
  private Estimate blend(List<Part> parts, Part onset, Ends ends) {
    boolean signed = whole.problem().signed();
    List<Estimate> all = new ArrayList<>(parts.stream().map(Part::estimate).toList());
    int last = all.size() - 1;
    all.set(0, all.get(0).withErrorsOf(onset.estimate(), signed));
    all.set(last, all.get(last).withErrorsOf(ends.last.estimate(), signed));
    // Draws are cut off at zero, and then stray farther than the first window allows.
    double strayed = deviation(middle(window(0).probe()), ends.above);
    double factor = (strayed > ends.error ? ends.error / strayed : 1) / data.area();
    double[][] offsets = new double[parts.size()][ends.above.size() - 1];
    for (int k = 1; k + 1 < parts.size(); k++) {
      double middle = middle(window(k).core());
      double mean = data.at(middle, ends.above.get(0));
      Arrays.setAll(offsets[k], j -> factor * (mean - data.at(middle, ends.above.get(j + 1))));
    }
    return new Blend(
            seams,
            all,
            offsets,
            Arrays.stream(offsets).mapToDouble(Vectors::deviation).toArray(),
            signed)
        .estimate(whole.poles());
  }

  private static double middle(Interval range) {
    return range.from() + range.length() / 2;
  }

  /** By how much a window's fit exceeds what a sketch leaves to it, in L at its probe. */
  private double offset(Sketch sketch, Window window, List<List<Line>> lines) {
    double middle = middle(window.probe());
    return data.at(middle, lines.get(0))
        - data.at(middle, sketch.times(window::share))
        - sketch.meanResidual(window.probe());
  }

  /** The part of that offset which exceeds the error of a row. */
  private double mismatch(Sketch sketch, Window window, List<List<Line>> lines) {
    double middle = middle(window.probe());
    return Math.max(0, Math.abs(offset(sketch, window, lines)) - data.error(middle));
  }

  /** The standard deviation of what the draws of a window give at some σ_R. */
  private double deviation(double sigmaR, List<List<Line>> lines) {
    return Vectors.deviation(
        lines.stream().skip(1).mapToDouble(one -> data.at(sigmaR, one)).toArray());
  }

  /**
   * The fit of the last window, and a sketch with both ends.
   *
   * @param above its lines, and those of its draws
   * @param error that of what they give in the first window
   * @param mismatch by how much the sketch still misses the rows of the two ends
   */
  private record Ends(
      Part last, List<List<Line>> above, double error, Sketch sketch, double mismatch) {}

  /**
   * Fits the last window. What it gives in the first has to undo the offset there, but for the
   * small share that the windows between take up.
   */
  private Ends withTail(
      Sketch guess,
      Sketch sketch,
      double doubt,
      List<List<Line>> below,
      Parallel parallel,
      Progress progress) {
    Window last = window(seams.count() - 1);
    double probe = middle(window(0).probe());
    double offset = offset(sketch, window(0), below);
    Section own = last.section(sketch, doubt);
    double strength = own.units().strength();
    double height = strength * data.peak();
    Weighing felt =
        Weighing.of(
            omega ->
                new double[] {
                  data.at(probe, List.of(Line.of(omega, last.fitted(omega) * strength))) / height
                },
            new double[] {(data.at(probe, sketch.times(last::fitted)) - offset) / height},
            new double[] {data.error(probe) / height});
    double error = Math.hypot(Conventions.NEGLIGIBLE * offset, deviation(probe, below));
    Part part = Part.of(own.withRow(felt, error / height), last.index(), parallel, progress);
    List<List<Line>> above = last.lines(part.estimate());
    List<Line> both = Stream.concat(below.get(0).stream(), above.get(0).stream()).toList();
    Sketch next = guess.withEnds(both).fitted(1, last.index(), parallel, progress);
    double mismatch = Math.hypot(mismatch(next, window(0), below), mismatch(next, last, above));
    return new Ends(part, above, error, next, mismatch);
  }

  /** One that goes on from the last row, and falls as the inverse square. */
  private List<Line> guessedTail() {
    Problem problem = whole.problem();
    double width = data.table().sigmaI();
    double start = problem.span().to() + seams.half();
    double height = Rows.of(problem).blurred(problem.knownLines()).at(start);
    double length = problem.span().length();
    return Sketch.lines(
        Grid.panels(
            DoubleStream.iterate(width, d -> d < length * length / width, d -> 2 * d)
                .map(d -> start - width + d)
                .toArray()),
        omega -> height * Math.pow(length / (omega - problem.threshold()), 2));
  }
}
