package org.litinversion.app.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.io.Formula;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;
import picocli.CommandLine;

/** The flags that say which integrals are wanted. */
public final class WeightOptions {
  private static final List<String> OBSERVABLES = List.of("polarisability", "cross-section");
  private static final List<String> SHAPES = List.of("gauss", "lorentz");

  /** Two energies within this share of each other are one number, rounded in two ways. */
  private static final double SAME = 0.05;

  @CommandLine.Option(
      names = "--weight",
      paramLabel = "FORMULA",
      description = "f in the integral of f R, such as 1/w; 1 by default. Repeatable.")
  List<String> formulas = new ArrayList<>();

  @CommandLine.Option(
      names = "--observable",
      paramLabel = "polarisability|cross-section",
      description =
          "A named weight, for a dipole response in fm^2/MeV, or in the --unit. Repeatable.")
  List<String> observables = new ArrayList<>();

  @CommandLine.Option(
      names = "--ground-state",
      paramLabel = "E",
      description = "The energy from which an observable counts the excitation; 0 by default.")
  @Nullable Double groundState;

  @CommandLine.Option(
      names = "--over",
      paramLabel = "FROM:TO",
      description = "The range, whose ends may be inf; else all that is trusted.")
  @Nullable String over;

  @CommandLine.Option(
      names = "--bins",
      paramLabel = "FROM:TO:STEP",
      description = "One integral for each bin.")
  @Nullable String bins;

  @CommandLine.Option(
      names = "--running",
      paramLabel = "FROM:TO:STEP",
      description = "The integrals from FROM to each later energy.")
  @Nullable String running;

  @CommandLine.Option(
      names = "--mean",
      description = "Divide each integral by the length of its range.")
  boolean mean;

  @CommandLine.Option(
      names = "--fold",
      paramLabel = "gauss|lorentz:WIDTH",
      description = "Fold with this standard deviation or half-width, at the energies of --at.")
  @Nullable String fold;

  @CommandLine.Option(
      names = "--at",
      paramLabel = "FROM:TO:STEP",
      description = "The centres of the folding.")
  @Nullable String at;

  @CommandLine.Option(
      names = "--no-bounds",
      description = "Leave out the bounds, which take most of the time.")
  boolean unbounded;

  /** Whether the unit of energy changes any number. */
  public boolean useTheUnit() {
    return !observables.isEmpty();
  }

  /** Adds a warning if the ground state's energy was taken off the energies twice. */
  public Integrals checked(Integrals integrals, OptionalDouble e0) {
    return groundState != null
            && e0.orElse(0) != 0
            && Math.abs(Math.copySign(groundState, e0.getAsDouble()) - e0.getAsDouble())
                <= SAME * Math.abs(groundState)
            // Excitation energies that --e0 moved to the threshold do have E₀ at minus that.
            && (groundState > 0 || e0.getAsDouble() < 0)
        ? integrals.withWarning(
            "ground-state",
            "--e0 has already moved the ground state to zero, and --ground-state "
                + groundState
                + " counts its energy a second time; leave --ground-state out")
        : integrals;
  }

  /** The step that these flags ask for, with energies in a unit. */
  public Step<Result, Integrals> step(String unit) {
    Arguments.refuse(
        groundState != null && observables.isEmpty(), "--ground-state", "without --observable");
    Arguments.refuse(at != null && fold == null, "--at", "without --fold");
    Arguments.refuse(
        mean && (fold != null || (over == null && bins == null && running == null)),
        "--mean",
        "on a folding, or without a range");
    if (Stream.of(over != null || fold != null, bins != null, running != null)
            .filter(given -> given)
            .count()
        > 1) {
      throw new InvalidInputException(
          "--bins and --running each give the ranges, and exclude each other, --over and --fold");
    }
    List<Weight> plain =
        Stream.concat(
                formulas.stream().map(Formula::weight),
                observables.stream().map(name -> observable(name, unit)))
            .toList();
    List<Weight> all =
        (plain.isEmpty() ? List.of(Weight.one()) : plain)
            .stream()
                .flatMap(weight -> ranges(weight).stream())
                .map(weight -> mean ? weight.mean() : weight)
                .toList();
    return unbounded ? Steps.integrateWithoutBounds(all) : Steps.integrate(all);
  }

  private Weight observable(String name, String unit) {
    double origin = Objects.requireNonNullElse(groundState, 0.0);
    return switch (name) {
      case "polarisability", "polarizability" -> Weight.polarisability(origin, unit);
      case "cross-section" -> Weight.crossSection(origin, unit);
      default -> throw InvalidInputException.unknownName("observable", name, OBSERVABLES);
    };
  }

  private List<Weight> ranges(Weight weight) {
    if (bins != null) {
      return weight.bins(Arguments.range("--bins", bins));
    }
    if (running != null) {
      return weight.runningSums(Arguments.range("--running", running));
    }
    double[] ends = over == null ? new double[0] : Arguments.ends("--over", over);
    Weight ranged = ends.length == 0 ? weight : weight.over(ends[0], ends[1]);
    return fold == null ? List.of(ranged) : folded(ranged, fold);
  }

  private List<Weight> folded(Weight weight, String text) {
    String[] parts = text.split(":", 2);
    if (parts.length < 2 || !SHAPES.contains(parts[0]) || at == null) {
      throw new InvalidInputException(
          "--fold must be gauss:WIDTH or lorentz:WIDTH, and needs --at");
    }
    double width = Arguments.numbers("the width of --fold", "a number", parts[1], 1, 1)[0];
    double[] centres = Arguments.range("--at", at);
    return parts[0].equals("gauss")
        ? weight.foldedWithGaussian(width, centres)
        : weight.foldedWithLorentzian(width, centres);
  }
}
