package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Resonance;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.Refinement;

/** The panels on which a result's continuum is smooth, from its threshold to its end. */
public final class Panels {
  /** What a panel may miss of the whole integral. */
  static final double PRECISION = 1e-9;

  /** A continuum with no end is followed to this many times the range of the data. */
  private static final double FAR = 1e6;

  private Panels() {}

  /** The result with its panels, among which are any that its method gave. */
  public static Result addedTo(Result result) {
    double[] edges = found(result);
    return result.annotated(solution -> solution.withPanels(edges));
  }

  /** The edges; fewer than two if there is no continuum. */
  static double[] of(Result result) {
    double[] given = result.solution().panels();
    return given.length > 1
            && given[0] == result.problem().threshold()
            && given[given.length - 1] == end(result)
        ? given
        : found(result);
  }

  /** Whether the continuum goes on beyond the last panel. */
  static boolean isEndless(Result result) {
    return end(result) < result.solution().end() && stored(result).isEmpty();
  }

  /** The energies of a curve that was stored without panels, and is known nowhere else. */
  public static Optional<Interval> stored(Result result) {
    if (!Product.parts(result).isEmpty()) {
      return Product.parts(result).stream()
          .flatMap(part -> stored(part).stream())
          .reduce((a, b) -> new Interval(Math.max(a.from(), b.from()), Math.min(a.to(), b.to())));
    }
    if (result.solution().continuum() instanceof Stored curve) {
      double[] omega = curve.omega();
      double last = omega[omega.length - 1];
      return Optional.of(
          new Interval(omega[0], last < result.solution().end() ? last : Double.MAX_VALUE));
    }
    return Optional.empty();
  }

  private static double end(Result result) {
    Interval span = result.problem().span();
    return Math.min(
        Math.min(
            result.solution().end(),
            Math.max(result.trusted().to(), span.to() + FAR * span.length())),
        stored(result).map(Interval::to).orElse(Double.POSITIVE_INFINITY));
  }

  private static double[] found(Result result) {
    double threshold = result.problem().threshold();
    double start = Math.max(threshold, stored(result).map(Interval::from).orElse(threshold));
    double end = end(result);
    if (end <= start) {
      return new double[0];
    }
    if (result.solution().continuum() instanceof Stored curve) {
      return between(start, end, Arrays.stream(curve.omega()));
    }
    double[] even = resolving(result.problem(), end);
    return Refinement.edges(
        result.response(),
        between(start, end, DoubleStream.concat(Arrays.stream(even), landmarks(result))),
        PRECISION);
  }

  /** Half a resolution with 16 nodes resolves anything that an inversion of rows can. */
  private static double[] resolving(Problem problem, double end) {
    Scales scales = Scales.of(problem);
    Interval span = new Interval(problem.threshold(), Math.min(end, problem.span().to()));
    return scales.split(Grid.edges(span, scales.typical() / 2, end), 0.5);
  }

  /** The ends of the trusted range, the flanks of resonances, and each part's onset and end. */
  private static DoubleStream landmarks(Result result) {
    Interval span = result.problem().span();
    DoubleStream.Builder marks = DoubleStream.builder();
    marks.add(result.trusted().from()).add(result.trusted().to()).add(result.solution().end());
    Arrays.stream(result.solution().panels()).forEach(marks);
    for (Resonance peak : result.solution().resonances()) {
      for (double d = peak.width() / 2; d > 0 && d < span.length(); d *= 4) {
        marks.add(peak.energy() - d).add(peak.energy() + d);
      }
    }
    if (result.solution().continuum() instanceof Additive sum) {
      // Parts often share a threshold, and one set of graded panels serves them all.
      Map<Double, Result> finest = new TreeMap<>();
      sum.parts().stream()
          .sorted(Comparator.comparingDouble(part -> Scales.of(part.problem()).onset()))
          .forEach(part -> finest.putIfAbsent(part.problem().threshold(), part));
      for (Result part : finest.values()) {
        Arrays.stream(resolving(part.problem(), part.problem().span().to())).forEach(marks);
      }
      sum.parts().forEach(part -> marks.add(part.solution().end()));
    }
    if (result.solution().continuum() instanceof Product product) {
      Arrays.stream(of(product.part())).forEach(marks);
      Arrays.stream(product.factor().landmarks()).forEach(marks);
    }
    return marks.build();
  }

  /** Two energies, and those of some more that lie between them, ascending. */
  static double[] between(double from, double to, DoubleStream more) {
    return DoubleStream.concat(DoubleStream.of(from, to), more.filter(x -> x > from && x < to))
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }
}
