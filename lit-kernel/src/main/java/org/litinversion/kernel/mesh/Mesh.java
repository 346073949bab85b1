package org.litinversion.kernel.mesh;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.Grid;

/**
 * Intervals from the threshold to a hundred times the span of the data. They follow √x, with x = ω
 * − threshold, in which onsets and the spectra of finite bases are smooth. Immutable.
 */
public final class Mesh {
  /** The last knot in √(x/span). Strength a hundred spans away is just a constant in L. */
  private static final double TAIL_END = 10;

  /** Beyond the data each interval is this much longer than the last, as the resolution fades. */
  private static final double TAIL_GROWTH = 1.4;

  /**
   * A squeezed coordinate tends to this, which leaves a quarter or less of the intervals to the
   * tail.
   */
  private static final double LIMIT = 1.3;

  /** On a panel half as long as its distance from the Lorentzian's poles, a node gains 66. */
  private static final double PANEL = 0.5;

  private static final double GAIN_PER_NODE = 66;

  /** Four nodes follow the exponential of a quintic over one interval. */
  private static final int FEWEST_NODES = 4;

  /** Shares of the first interval at which panels end, for an onset of any power. */
  private static final double[] GRADING = {1.0 / 64, 1.0 / 16, 1.0 / 4};

  /** Keeps a count from changing with the rounding of the energy unit. */
  private static final double MARGIN = 1e-6;

  private enum Kind {
    GRADED,
    SQUEEZED,
    EVEN
  }

  private final Interval span;
  private final Kind kind;
  private final double[] breaks;

  private Mesh(Interval span, Kind kind, double[] breaks) {
    this.span = span;
    this.kind = kind;
    this.breaks = breaks;
  }

  /** This many intervals that are even in √x over the span, and growing ones beyond it. */
  public static Mesh graded(Interval span, int intervals) {
    require(span, intervals);
    DoubleStream.Builder breaks = DoubleStream.builder();
    for (int k = 0; k <= intervals; k++) {
      breaks.add((double) k / intervals);
    }
    for (double t = 1, step = 1.0 / intervals; t < TAIL_END; step *= TAIL_GROWTH) {
      t += step;
      breaks.add(t);
    }
    return new Mesh(span, Kind.GRADED, breaks.build().toArray());
  }

  /**
   * This many intervals in all, even in t = u / (1 + (u/1.3)⁶)^(1/6) with u = √(x/span). A
   * stationary prior needs such even steps.
   */
  public static Mesh squeezed(Interval span, int intervals) {
    require(span, intervals);
    double step = squeeze(TAIL_END) / intervals;
    return new Mesh(
        span,
        Kind.SQUEEZED,
        IntStream.rangeClosed(0, intervals).mapToDouble(k -> k * step).toArray());
  }

  /** This many intervals that are even in ω and end with the span, for a part of a long table. */
  public static Mesh even(Interval span, int intervals) {
    require(span, intervals);
    return new Mesh(span, Kind.EVEN, new Interval(0, 1).points(intervals + 1));
  }

  private static void require(Interval span, int intervals) {
    if (intervals < 1 || span.length() == 0) {
      throw new InvalidInputException("a mesh needs a span and at least one interval");
    }
  }

  private static double squeeze(double u) {
    return u / Math.sqrt(Math.cbrt(1 + sixth(u / LIMIT)));
  }

  private static double sixth(double value) {
    double cube = value * value * value;
    return cube * cube;
  }

  /** From the threshold to the end of the data. */
  public Interval span() {
    return span;
  }

  /** The number of intervals, those of the tail included. */
  public int intervals() {
    return breaks.length - 1;
  }

  /** The energy at which the mesh ends. */
  public double end() {
    return kind == Kind.SQUEEZED
        ? span.from() + TAIL_END * TAIL_END * span.length()
        : energy(breaks[intervals()]);
  }

  /** The ends of the intervals, from the threshold to {@link #end}. */
  public double[] knots() {
    double[] knots = Arrays.stream(breaks).map(this::energy).toArray();
    knots[intervals()] = end();
    return knots;
  }

  /** The coordinate t in which splines are polynomials, at an energy on the mesh. */
  public double coordinate(double omega) {
    double share = (omega - span.from()) / span.length();
    if (kind == Kind.EVEN) {
      return share;
    }
    return kind == Kind.SQUEEZED ? squeeze(Math.sqrt(share)) : Math.sqrt(share);
  }

  /** The inverse of {@link #coordinate}. */
  public double energy(double t) {
    if (kind == Kind.EVEN) {
      return span.from() + span.length() * t;
    }
    return span.from()
        + span.length() * t * t / (kind == Kind.SQUEEZED ? Math.cbrt(1 - sixth(t / LIMIT)) : 1);
  }

  /** The coordinate of a knot. Beyond either end, the knots go on with the last step. */
  public double knot(int index) {
    int last = intervals();
    if (index > last) {
      return breaks[last] + (index - last) * (breaks[last] - breaks[last - 1]);
    }
    return index < 0 ? index * breaks[1] : breaks[index];
  }

  /** The interval that holds a coordinate. */
  int interval(double t) {
    int found = Arrays.binarySearch(breaks, t);
    return Math.min(intervals() - 1, found >= 0 ? found : -found - 2);
  }

  /**
   * Gauss-Legendre panels in √x that integrate a spline times the kernel to a relative error. The
   * Lorentzian varies over σ_I among the data, and over the distance from them outside.
   */
  public Grid quadrature(double sigmaI, double precision) {
    return quadrature(omega -> sigmaI, Double.POSITIVE_INFINITY, precision);
  }

  /**
   * The same for a kernel that varies over another distance at each energy.
   *
   * @param jump an energy at which the integrand may jump, such as the end of a support
   */
  public Grid quadrature(DoubleUnaryOperator resolution, double jump, double precision) {
    double[] knots =
        DoubleStream.concat(Arrays.stream(knots()), DoubleStream.of(jump).filter(at -> at < end()))
            .map(omega -> omega - span.from())
            .sorted()
            .toArray();
    DoubleStream.Builder roots = DoubleStream.builder().add(0);
    double lowest = Math.sqrt(Math.min(knots[1], PANEL * resolution.applyAsDouble(span.from())));
    for (double share : GRADING) {
      roots.add(share * lowest);
    }
    for (int k = 1; k < knots.length; k++) {
      for (double x = knots[k - 1]; x < knots[k]; ) {
        double rest = knots[k] - x;
        double smooth = Math.max(resolution.applyAsDouble(span.from() + x), x - span.length());
        double panels = Math.ceil(rest / (PANEL * smooth) - MARGIN);
        x = panels <= 1 ? knots[k] : x + rest / panels;
        roots.add(Math.sqrt(x));
      }
    }
    double[] edges = roots.build().toArray();
    int order =
        Math.max(FEWEST_NODES, (int) Math.ceil(-Math.log(precision) / Math.log(GAIN_PER_NODE)));
    Legendre rule = Legendre.of(order);
    double[] nodes = new double[order * (edges.length - 1)];
    double[] weights = new double[nodes.length];
    for (int q = 0; q < nodes.length; q++) {
      double root = rule.node(q % order, edges[q / order], edges[q / order + 1]);
      nodes[q] = span.from() + root * root;
      weights[q] = 2 * root * rule.weight(q % order, edges[q / order], edges[q / order + 1]);
    }
    return Grid.of(nodes, weights);
  }
}
