package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.api.internal.stored.Summed;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.Refinement;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.rows.FoundLevels;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.pipeline.internal.weights.Origin;

/** The integrals of one result with any weights, and of the draws of its band. Thread-safe. */
public final class Quadrature {
  /** An integral has no limit if the last panel of an endless continuum holds this share of it. */
  private static final double DIVERGENT = 1e-2;

  private final Result result;
  private final Response response;
  private final List<Band.Draw> draws;
  private final Origin origin;
  private final Map<Line, Double> energyErrors;
  private final double[] panels;

  private final PanelSeries series;

  /** Those of the parts of a sum or a product that has errors. */
  private final List<Quadrature> parts;

  /**
   * One weight's integral, with the lines.
   *
   * @param deviations of the draws from their mean, whose squares add up to their variance
   * @param rest what the draws do not show: the error of the quadrature, and of levels' energies
   * @param size ∫|f R|
   * @param outside the part of that size from outside the trusted range
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Amount(
      double value, double[] deviations, double rest, double size, double outside) {
    /** The standard deviation, where there are draws. */
    public OptionalDouble error() {
      return deviations.length == 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(Math.hypot(Vectors.norm(deviations), rest));
    }

    /** Together with that of another range. */
    Amount plus(Amount other) {
      double[] both = deviations.clone();
      Vectors.addScaled(both, 1, other.deviations);
      return new Amount(
          value + other.value, both, rest + other.rest, size + other.size, outside + other.outside);
    }
  }

  /** The sums of one weight while they grow: those of the response, and then of each draw. */
  private final class Sums {
    final double[] values = new double[1 + draws.size()];
    double rest;
    double size;
    double outside;

    void add(double omega, double amount) {
      values[0] += amount;
      size += Math.abs(amount);
      outside += result.trusted().contains(omega) ? 0 : Math.abs(amount);
    }
  }

  private Quadrature(
      Result result,
      List<Band.Draw> draws,
      Origin origin,
      Map<Line, Double> energyErrors,
      double[] panels,
      PanelSeries series,
      List<Quadrature> parts) {
    this.parts = parts;
    this.result = result;
    this.draws = draws;
    this.origin = origin;
    this.energyErrors = energyErrors;
    this.panels = panels;
    this.series = series;
    response = result.response();
  }

  public static Quadrature of(Result result) {
    List<Result> parts = Product.parts(result);
    return of(result, parts.isEmpty() ? Summed.summandsOf(result) : parts);
  }

  /**
   * One that takes the errors even of a sum from its draws, as after it was stored without its
   * parts.
   */
  public static Quadrature ofItsOwnDraws(Result result) {
    return of(result, List.of());
  }

  private static Quadrature of(Result result, List<Result> terms) {
    List<Band.Draw> draws =
        result.band().map(Band::draws).filter(all -> all.size() > 1).orElse(List.of());
    double[] panels = Panels.of(result);
    List<Quadrature> all =
        draws.isEmpty() ? List.of() : terms.stream().map(Quadrature::of).toList();
    List<Quadrature> parts = all.stream().anyMatch(part -> part.draws.isEmpty()) ? List.of() : all;
    return new Quadrature(
        result,
        draws,
        Origin.of(result),
        parts.isEmpty() ? FoundLevels.energyErrors(result) : Map.of(),
        panels,
        PanelSeries.of(result, draws, panels),
        parts);
  }

  /** A weight as this result's integrals take it. */
  public EnclosedWeight enclosed(Weight weight) {
    return EnclosedWeight.of(weight, origin);
  }

  /** The integral over the weight's range. It is refused if it is not finite. */
  public Amount of(EnclosedWeight weight, Progress progress) {
    Sums sums = new Sums();
    double lines = sum(weight, result.lines());
    Singularities.requireNoneAtLevels(weight, result, origin);
    if (panels.length > 1) {
      addContinuum(weight, sums, progress);
    }
    if (!Double.isFinite(sums.size) || !Double.isFinite(sums.rest)) {
      throw Singularities.diverges(weight, "large w, or overflows; give its range an end")
          .withRemedies(Remedy.Kind.RANGE);
    }
    if (!parts.isEmpty()) {
      return withErrorsOfTheParts(
          sums.values[0] + lines, sums.size + Math.abs(lines), sums.outside, weight, progress);
    }
    double moved =
        energyErrors.entrySet().stream()
            .mapToDouble(level -> moved(weight, level.getKey(), level.getValue()))
            .reduce(0, Math::hypot);
    double[] deviations = new double[draws.size()];
    Arrays.setAll(deviations, k -> sums.values[k + 1] + sum(weight, draws.get(k).lines()));
    double mean = Arrays.stream(deviations).average().orElse(0);
    Arrays.setAll(deviations, k -> (deviations[k] - mean) / Math.sqrt(deviations.length - 1));
    return new Amount(
        sums.values[0] + lines,
        deviations,
        Math.hypot(sums.rest, draws.isEmpty() ? 0 : moved),
        sums.size + Math.abs(lines),
        sums.outside);
  }

  /** The draws of a sum can give the sum of the parts' errors for one weight, but not for all. */
  private Amount withErrorsOfTheParts(
      double value, double size, double outside, EnclosedWeight weight, Progress progress) {
    EnclosedWeight inner = Product.forParts(result, weight);
    List<Amount> terms = parts.stream().map(part -> part.of(inner, progress)).toList();
    double[] factors =
        terms.size() > 1 && result.solution().continuum() instanceof Summed sum
            ? Additive.enlargements(
                sum, terms.stream().mapToDouble(t -> t.error().orElseThrow()).toArray())
            : new double[] {1};
    DoubleStream.Builder deviations = DoubleStream.builder();
    double rest = 0;
    for (int i = 0; i < factors.length; i++) {
      Arrays.stream(Vectors.scaled(factors[i], terms.get(i).deviations)).forEach(deviations);
      rest = Math.hypot(rest, factors[i] * terms.get(i).rest);
    }
    return new Amount(value, deviations.build().toArray(), rest, size, outside);
  }

  /** What a level's term changes by when its energy is off. The ground state is where it is. */
  private double moved(EnclosedWeight weight, Line level, double error) {
    double own = weight.at(level.energy());
    return weight.holds(level.energy())
        ? 0
        : DoubleStream.of(-error, error)
            .map(shift -> Math.abs(level.strength() * (weight.at(level.energy() + shift) - own)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  /** Σ w_i f(e_i) over the lines in the range. */
  public static double sum(EnclosedWeight weight, List<Line> lines) {
    double sum = 0;
    for (Line line : lines) {
      sum += line.strength() == 0 ? 0 : line.strength() * weight.finiteAt(line.energy());
    }
    return sum;
  }

  private void addContinuum(EnclosedWeight weight, Sums sums, Progress progress) {
    double from = Math.max(weight.from(), panels[0]);
    double to = Math.min(weight.to(), panels[panels.length - 1]);
    if (from >= to) {
      return;
    }
    Optional<Onset> onset =
        panels[0] == result.problem().threshold()
            ? Onset.of(result, weight, firstPanel(), this::deviation)
            : Optional.empty();
    onset.ifPresent(stretch -> addOnset(weight, stretch, sums));
    WeightPanels resolved =
        WeightPanels.of(
            weight,
            Panels.between(
                onset.map(Onset::end).orElse(from),
                to,
                DoubleStream.concat(Arrays.stream(panels), Arrays.stream(weight.landmarks()))),
            omega -> series.height(Pieces.panel(panels, omega)),
            Scales.of(result.problem()).onset(),
            progress);
    sums.rest += resolved.rest();
    resolved
        .points()
        .forEach(point -> sums.rest += Singularities.missedAt(weight, response, point, from, to));
    NavigableMap<Double, Double> points = new TreeMap<>();
    resolved.points().forEach(point -> points.put(point.from(), point.to()));
    Response f =
        omega -> {
          Map.Entry<Double, Double> point = points.floorEntry(omega);
          // Rounding puts the nodes of the shortest panels on their ends.
          return omega <= from || omega >= to || (point != null && omega <= point.getValue())
              ? 0
              : weight.finiteAt(omega);
        };
    double[] edges =
        Refinement.edges(
            omega -> Singularities.where(f, omega, response.at(omega)),
            resolved.edges(),
            Panels.PRECISION);
    for (int first = 0, next = 0; first < edges.length - 1; first = next) {
      int panel = Pieces.panel(panels, edges[first]);
      while (next < edges.length - 1 && edges[next] < panels[panel + 1]) {
        next++;
      }
      double before = sums.size;
      addPanel(f, panel, Grid.panels(Arrays.copyOfRange(edges, first, next + 1)), sums);
      if (edges[next] == panels[panels.length - 1]
          && Panels.isEndless(result)
          && sums.size - before > DIVERGENT * sums.size) {
        throw Singularities.diverges(weight, "large w; give its range an end")
            .withRemedies(Remedy.Kind.RANGE);
      }
    }
  }

  /** The first edge of graded panels, which refinement may have halved further. */
  private double firstPanel() {
    return Math.max(panels[1], panels[0] + Panels.PRECISION * Scales.of(result.problem()).onset());
  }

  private void addOnset(EnclosedWeight weight, Onset onset, Sums sums) {
    double factor = onset.length() * weight.finiteAt(onset.end());
    double amount = factor * response.at(onset.end());
    sums.add(onset.end(), amount);
    for (int k = 0; k < draws.size(); k++) {
      sums.values[k + 1] += factor * draws.get(k).response().at(onset.end());
    }
    sums.rest += onset.guessed() ? Math.abs(amount) : 0;
  }

  /** The draws are polynomials on a panel, so they need only the weight's Legendre moments. */
  private void addPanel(Response f, int panel, Grid rule, Sums sums) {
    if (series.height(panel) == 0) {
      return;
    }
    double[] moments = new double[Pieces.TERMS];
    for (int q = 0; q < rule.size(); q++) {
      double omega = rule.node(q);
      double amount = rule.weight(q) * f.at(omega);
      sums.add(omega, amount * response.at(omega));
      Pieces.addPolynomials(
          moments, amount, 2 * (omega - panels[panel]) / (panels[panel + 1] - panels[panel]) - 1);
    }
    double[][] curves = series.draws(panel);
    for (int k = 0; k < curves.length; k++) {
      sums.values[k + 1] += Vectors.dot(moments, curves[k]);
    }
    if (result.solution().continuum() instanceof Stored curve) {
      sums.rest += Math.abs(moments[0]) * straightened(curve, panel);
    }
  }

  /** What a straight piece misses of a stored curve: about its distance from the next chord. */
  private double straightened(Stored curve, int panel) {
    int middle = Math.max(1, Math.min(panels.length - 2, panel));
    if (panels.length < 3) {
      return Math.abs(curve.at(panels[1]) - curve.at(panels[0]));
    }
    double[] ends = {panels[middle - 1], panels[middle + 1]};
    return Math.abs(curve.at(panels[middle]) - Curve.of(ends, curve.at(ends)).at(panels[middle]))
        / 4;
  }

  private double deviation(double omega) {
    return draws.isEmpty()
        ? 0
        : Vectors.deviation(draws.stream().mapToDouble(d -> d.response().at(omega)).toArray());
  }
}
