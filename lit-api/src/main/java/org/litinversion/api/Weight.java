package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Unary;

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

  /** The units of energy that observables know, and how many of each make 1 MeV. */
  private static final Map<String, Double> PER_MEV =
      Map.of("eV", 1e6, "keV", 1e3, "MeV", 1.0, "GeV", 1e-3);

  private record Range(double from, double to, boolean given) {}

  // Written only between a copy and its return, so that each change names its own fields.
  private static final class Parts {
    String name = "";
    String unit = "";
    String energyUnit = "MeV";
    Expression function = Expression.constant(1);
    Range range = new Range(-EVERYWHERE, EVERYWHERE, false);
    OptionalDouble centre = OptionalDouble.empty();
    OptionalDouble groundState = OptionalDouble.empty();
    double[] breakPoints = {};
  }

  private final Parts parts;

  private Weight(Parts parts) {
    this.parts = parts;
  }

  private Weight with(Consumer<Parts> change) {
    Parts copy = new Parts();
    copy.name = parts.name;
    copy.unit = parts.unit;
    copy.energyUnit = parts.energyUnit;
    copy.function = parts.function;
    copy.range = parts.range;
    copy.centre = parts.centre;
    copy.groundState = parts.groundState;
    copy.breakPoints = parts.breakPoints;
    change.accept(copy);
    return new Weight(copy);
  }

  /**
   * Any function of ω that is safe to call from several threads. It can only be sampled, so its
   * integral and its bounds assume that between its {@linkplain #withBreakPoints break points} it
   * has no feature narrower than σ_I/50, or than 5% of its distance from the data. A formula from
   * lit-io needs no such assumption.
   */
  public static Weight of(String name, DoubleUnaryOperator function) {
    Parts parts = new Parts();
    parts.name = name;
    parts.function = Expression.of(function);
    return new Weight(parts);
  }

  /** The weight 1, whose integral is the strength. */
  public static Weight one() {
    return of("1", Expression.constant(1));
  }

  /**
   * The dipole polarisability α_D = 2αħc ∫ R/(ω − E₀) dω in fm³, for R in fm²/MeV and ω in MeV.
   *
   * @param groundState E₀; zero if ω is the excitation energy
   */
  public static Weight polarisability(double groundState) {
    return polarisability(groundState, "MeV");
  }

  /**
   * The same, still in fm³, for ω and E₀ in {@code eV}, {@code keV}, {@code MeV} or {@code GeV},
   * and R in fm² over that unit.
   */
  public static Weight polarisability(double groundState, String energyUnit) {
    Expression function =
        Expression.constant(2 * ALPHA * HBAR_C * perMeV(energyUnit))
            .then(Binary.DIVIDE, excitation(groundState))
            .omitting(groundState, groundState);
    return of("polarisability", function).observable("fm^3", groundState, energyUnit);
  }

  /**
   * The photoabsorption cross section σ = 4π²α (ω − E₀) R, for R in fm²/MeV and ω in MeV. Its
   * integral is in MeV mb, and its {@linkplain #mean mean} over a bin or its folded value in mb.
   */
  public static Weight crossSection(double groundState) {
    return crossSection(groundState, "MeV");
  }

  /**
   * The same for ω and E₀ in {@code eV}, {@code keV}, {@code MeV} or {@code GeV}, and R in fm² over
   * that unit. The integral is in that unit times mb.
   */
  public static Weight crossSection(double groundState, String energyUnit) {
    perMeV(energyUnit);
    double factor = 4 * Math.PI * Math.PI * ALPHA * MILLIBARN_PER_FM2;
    return of("cross section", excitation(groundState).then(Binary.MULTIPLY, factor))
        .observable(energyUnit + " mb", groundState, energyUnit);
  }

  private static double perMeV(String energyUnit) {
    Double factor = PER_MEV.get(energyUnit);
    if (factor == null) {
      throw new InvalidInputException(
          "an observable needs energies in eV, keV, MeV or GeV, not in '" + energyUnit + "'");
    }
    return factor;
  }

  private static Expression excitation(double groundState) {
    return Expression.ENERGY
        .then(Binary.SUBTRACT, Require.finite(groundState, "the energy of the ground state"))
        .then(Unary.NON_NEGATIVE);
  }

  private Weight observable(String label, double groundState, String energyUnit) {
    return with(
        copy -> {
          copy.unit = label;
          copy.groundState = OptionalDouble.of(groundState);
          copy.energyUnit = energyUnit;
        });
  }

  /**
   * States further energies at which f jumps, has a kink or has a narrow peak. The quadrature and
   * the bounds then look there, and on both sides.
   */
  public Weight withBreakPoints(double... energies) {
    double[] more = Require.finiteCopy(energies, energies.length, "a break point");
    return with(
        copy ->
            copy.breakPoints =
                DoubleStream.concat(Arrays.stream(copy.breakPoints), Arrays.stream(more))
                    .toArray());
  }

  /** With the unit of the integral, which is only a label. */
  public Weight withUnit(String label) {
    return with(copy -> copy.unit = label);
  }

  /** Over a range with both its ends, which may be infinite. */
  public Weight over(double from, double to) {
    Require.that(
        from < to,
        "an integral needs a range that ends above its start, not " + from + " to " + to);
    return with(copy -> copy.range = new Range(from, to, true));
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
    return with(copy -> copy.function = copy.function.omitting(energy, energy));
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
    double length = to() - from();
    Require.that(Double.isFinite(length), "a mean needs a finite range");
    return with(
        copy -> {
          copy.name = "mean of " + name();
          copy.unit = perEnergy();
          copy.function = copy.function.then(Binary.DIVIDE, length);
        });
  }

  /** For each centre, this weight times a Gaussian of area 1 and this standard deviation. */
  public List<Weight> foldedWithGaussian(double deviation, double... centres) {
    return folded(
        "Gaussian",
        square ->
            square
                .then(Binary.DIVIDE, -2)
                .then(Unary.EXP)
                .then(Binary.DIVIDE, Math.sqrt(2 * Math.PI)),
        deviation,
        centres);
  }

  /** For each centre, this weight times a Lorentzian of area 1 and this half-width. */
  public List<Weight> foldedWithLorentzian(double halfWidth, double... centres) {
    return folded(
        "Lorentzian",
        square -> Expression.constant(1 / Math.PI).then(Binary.DIVIDE, square.then(Binary.ADD, 1)),
        halfWidth,
        centres);
  }

  /** The shape is a function of the squared distance from the centre, in widths. */
  private List<Weight> folded(
      String kind, UnaryOperator<Expression> shape, double width, double[] centres) {
    Require.that(
        Require.finite(width, "the width of a folding") > 0,
        "the width of a folding must be positive, not " + width);
    return Arrays.stream(centres).mapToObj(centre -> folded(kind, shape, width, centre)).toList();
  }

  private Weight folded(String kind, UnaryOperator<Expression> shape, double width, double centre) {
    Expression square =
        Expression.ENERGY
            .then(Binary.SUBTRACT, Require.finite(centre, "the centre of a folding"))
            .then(Binary.DIVIDE, width)
            .then(Binary.POWER, 2);
    return with(copy -> {
          copy.name = name() + ", folded with a " + kind + " of width " + width;
          copy.unit = perEnergy();
          copy.function =
              copy.function.then(Binary.MULTIPLY, shape.apply(square)).then(Binary.DIVIDE, width);
          copy.range = new Range(from(), to(), true);
          copy.centre = OptionalDouble.of(centre);
        })
        .withBreakPoints(
            Arrays.stream(FLANKS).map(z -> centre + z * width).filter(Double::isFinite).toArray());
  }

  private String perEnergy() {
    String times = energyUnit() + " ";
    return unit().isEmpty()
        ? ""
        : unit().startsWith(times) ? unit().substring(times.length()) : unit() + "/" + energyUnit();
  }

  /** f(ω), which is zero outside the range. */
  public double at(double omega) {
    return omega < from() || omega > to() ? 0 : parts.function.applyAsDouble(omega);
  }

  /** f without its range. A weight that is made of a formula's function is a formula too. */
  public DoubleUnaryOperator function() {
    return parts.function;
  }

  /** The name, which the weights of one histogram or curve share. */
  public String name() {
    return parts.name;
  }

  /** The unit of the integral; may be empty. */
  public String unit() {
    return parts.unit;
  }

  /** The unit of ω that an observable was made for; MeV for any other weight. */
  public String energyUnit() {
    return parts.energyUnit;
  }

  /** E₀, if this is an observable. A line at E₀ is the ground state itself, and does not count. */
  public OptionalDouble groundState() {
    return parts.groundState;
  }

  /** Whether a range was given. A folding reaches over all energies unless one was. */
  public boolean hasRange() {
    return parts.range.given;
  }

  /** The start of the range. */
  public double from() {
    return parts.range.from;
  }

  /** The end of the range. */
  public double to() {
    return parts.range.to;
  }

  /** The centre of the folding, if this is one. */
  public OptionalDouble centre() {
    return parts.centre;
  }

  /** The finite energies at which f is known to jump or to vary quickly. */
  public double[] landmarks() {
    return DoubleStream.concat(DoubleStream.of(from(), to()), Arrays.stream(parts.breakPoints))
        .filter(Double::isFinite)
        .toArray();
  }
}
