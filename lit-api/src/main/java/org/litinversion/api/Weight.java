package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.internal.Lorentzian;

/**
 * The function f in ∫ f(ω) R(ω) dω, with the range of the integral. Lines in that range count.
 * Until a range is given, it is all that a result is trusted for, with its lines. Immutable.
 */
public final class Weight {
  /** The fine-structure constant and ħc in MeV fm (CODATA 2018). */
  private static final double ALPHA = 1 / 137.035999084;

  private static final double HBAR_C = 197.3269804;
  private static final double MILLIBARN_PER_FM2 = 10;

  /** Quadrature must look this many widths from the centre of a folding function. */
  private static final double[] FLANKS = {-64, -16, -6, -2, 0, 2, 6, 16, 64};

  private static final double EVERYWHERE = Double.POSITIVE_INFINITY;

  private record Range(double from, double to, boolean given) {}

  private record Peak(double centre, double width) {}

  private final String name;
  private final String unit;
  private final DoubleUnaryOperator function;
  private final Range range;
  private final Optional<Peak> peak;

  private Weight(
      String name, String unit, DoubleUnaryOperator function, Range range, Optional<Peak> peak) {
    this.name = name;
    this.unit = unit;
    this.function = function;
    this.range = range;
    this.peak = peak;
  }

  /** Any function of ω that is safe to call from several threads. */
  public static Weight of(String name, DoubleUnaryOperator function) {
    return new Weight(
        name, "", function, new Range(-EVERYWHERE, EVERYWHERE, false), Optional.empty());
  }

  /**
   * The dipole polarisability α_D = 2αħc ∫ R/(ω − E₀) dω in fm³, for R in fm²/MeV and ω in MeV.
   *
   * @param groundState E₀; zero if ω is the excitation energy
   */
  public static Weight polarisability(double groundState) {
    Require.finite(groundState, "the energy of the ground state");
    return of(
            "polarisability",
            omega ->
                omega > groundState
                    ? 2 * ALPHA * HBAR_C / (omega - groundState)
                    : omega == groundState ? 0 : Double.NaN)
        .withUnit("fm^3");
  }

  /**
   * The photoabsorption cross section σ = 4π²α (ω − E₀) R, for R in fm²/MeV and ω in MeV. Its
   * integral is in MeV mb, and its {@linkplain #mean mean} over a bin or its folded value in mb.
   */
  public static Weight crossSection(double groundState) {
    Require.finite(groundState, "the energy of the ground state");
    double factor = 4 * Math.PI * Math.PI * ALPHA * MILLIBARN_PER_FM2;
    return of(
            "cross section",
            omega -> omega >= groundState ? factor * (omega - groundState) : Double.NaN)
        .withUnit("MeV mb");
  }

  /** With the unit of the integral, which is only a label. */
  public Weight withUnit(String label) {
    return new Weight(name, label, function, range, peak);
  }

  /** Over a range with both its ends, which may be infinite. */
  public Weight over(double from, double to) {
    Require.that(
        from < to,
        "an integral needs a range that ends above its start, not " + from + " to " + to);
    return new Weight(name, unit, function, new Range(from, to, true), peak);
  }

  /**
   * One weight between each two ascending edges. A line on an inner edge counts in the upper bin.
   */
  public List<Weight> bins(double... edges) {
    requireEdges(edges);
    return IntStream.range(1, edges.length)
        .mapToObj(
            k -> (k + 1 < edges.length ? without(edges[k]) : this).over(edges[k - 1], edges[k]))
        .toList();
  }

  private Weight without(double energy) {
    return new Weight(
        name, unit, omega -> omega == energy ? 0 : function.applyAsDouble(omega), range, peak);
  }

  /** One weight from the first of some ascending edges to each later one. */
  public List<Weight> runningSums(double... edges) {
    requireEdges(edges);
    return Arrays.stream(edges).skip(1).mapToObj(edge -> over(edges[0], edge)).toList();
  }

  private static void requireEdges(double[] edges) {
    Require.that(edges.length > 1, "bins and running sums need at least two edges");
    Require.ascending(edges, "the edges");
  }

  /** This weight divided by the length of its range, which must be finite. */
  public Weight mean() {
    double length = range.to - range.from;
    Require.that(Double.isFinite(length), "a mean needs a finite range");
    return new Weight(
        "mean of " + name,
        perEnergy(),
        omega -> function.applyAsDouble(omega) / length,
        range,
        peak);
  }

  /** For each centre, this weight times a Gaussian of area 1 and this standard deviation. */
  public List<Weight> foldedWithGaussian(double deviation, double... centres) {
    return folded(
        "Gaussian", z -> Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI), deviation, centres);
  }

  /** For each centre, this weight times a Lorentzian of area 1 and this half-width. */
  public List<Weight> foldedWithLorentzian(double halfWidth, double... centres) {
    return folded("Lorentzian", z -> Lorentzian.at(z, 0, 1) / Math.PI, halfWidth, centres);
  }

  private List<Weight> folded(
      String kind, DoubleUnaryOperator shape, double width, double[] centres) {
    Require.that(
        Require.finite(width, "the width of a folding") > 0,
        "the width of a folding must be positive, not " + width);
    return Arrays.stream(centres)
        .mapToObj(
            centre ->
                new Weight(
                    name + ", folded with a " + kind + " of width " + width,
                    perEnergy(),
                    omega ->
                        function.applyAsDouble(omega)
                            * shape.applyAsDouble((omega - centre) / width)
                            / width,
                    new Range(range.from, range.to, true),
                    Optional.of(
                        new Peak(Require.finite(centre, "the centre of a folding"), width))))
        .toList();
  }

  private String perEnergy() {
    return unit.isEmpty()
        ? ""
        : unit.startsWith("MeV ") ? unit.substring("MeV ".length()) : unit + "/MeV";
  }

  /** f(ω), which is zero outside the range. */
  public double at(double omega) {
    return omega < range.from || omega > range.to ? 0 : function.applyAsDouble(omega);
  }

  /** The name, which the weights of one histogram or curve share. */
  public String name() {
    return name;
  }

  /** The unit of the integral; may be empty. */
  public String unit() {
    return unit;
  }

  /** Whether a range was given. A folding reaches over all energies unless one was. */
  public boolean hasRange() {
    return range.given;
  }

  /** The start of the range. */
  public double from() {
    return range.from;
  }

  /** The end of the range. */
  public double to() {
    return range.to;
  }

  /** The centre of the folding, if this is one. */
  public OptionalDouble centre() {
    return peak.stream().mapToDouble(Peak::centre).findAny();
  }

  /** The finite energies at which f is known to jump or to vary quickly. */
  public double[] landmarks() {
    return DoubleStream.concat(
            DoubleStream.of(range.from, range.to),
            peak.stream()
                .flatMapToDouble(one -> Arrays.stream(FLANKS).map(z -> one.centre + z * one.width)))
        .filter(Double::isFinite)
        .toArray();
  }
}
