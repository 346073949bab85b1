package org.litinversion.validation.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.hamiltonians.ModelHamiltonian;
import org.litinversion.validation.internal.systems.Case;
import org.litinversion.validation.internal.systems.Group;

/** The accuracy and coverage of a method on every kind of response under every kind of input. */
public final class Survey {
  private record Entry(Enum<?> family, Enum<?> flaw, Score score) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Models with lower seeds served to set the constants of the continuation. */
  private static final int FIRST_MODEL = 200;

  private Survey() {}

  /** Runs an inversion on the draws with seeds from 1 to {@code seeds}. */
  public static Survey of(Step<Problem, Result> inversion, int seeds) {
    return of(
        inversion,
        seeds,
        Family.values(),
        Flaw.values(),
        (family, seed) -> flaw -> Synthetic.draw(family, flaw, seed));
  }

  /** The same on the spectra of model Hamiltonians, each in six truncations. */
  public static Survey ofSpectra(Step<Problem, Result> inversion, int seeds) {
    return of(
        inversion,
        seeds,
        ModelHamiltonian.Kind.values(),
        Truncation.values(),
        (kind, seed) -> {
          ModelHamiltonian model = ModelHamiltonian.of(kind, FIRST_MODEL + seed);
          // The truth costs more than the inversions, and all truncations share it.
          Map<Double, Double> known = new HashMap<>();
          return truncation ->
              truncation.of(model, omega -> known.computeIfAbsent(omega, model.response()::at));
        });
  }

  private static Survey ofSystems(Step<Problem, Result> inversion, int seeds, Group group) {
    Survey survey = new Survey();
    for (int seed = 1; seed <= seeds; seed++) {
      for (Case drawn : group.cases(seed)) {
        survey.add(drawn.kind(), drawn.form(), drawn.benchmark(), inversion);
      }
    }
    return survey;
  }

  private static <A extends Enum<A>, B extends Enum<B>> Survey of(
      Step<Problem, Result> inversion,
      int seeds,
      A[] families,
      B[] flaws,
      BiFunction<A, Integer, Function<B, Benchmark>> draw) {
    if (seeds < 1) {
      throw new InvalidInputException("a survey needs at least one seed, not " + seeds);
    }
    Survey survey = new Survey();
    for (int seed = 1; seed <= seeds; seed++) {
      for (A family : families) {
        Function<B, Benchmark> drawn = draw.apply(family, seed);
        for (B flaw : flaws) {
          survey.add(family, flaw, drawn.apply(flaw), inversion);
        }
      }
    }
    return survey;
  }

  private void add(
      Enum<?> family, Enum<?> flaw, Benchmark benchmark, Step<Problem, Result> inversion) {
    entries.add(new Entry(family, flaw, Score.of(benchmark, benchmark.run(inversion))));
  }

  /** A Markdown table with a row for each flaw, one for each family and one for all. */
  public String table() {
    StringBuilder table =
        new StringBuilder(
            "| cases | median error | worst error | mean coverage | worst coverage | median width"
                + " |\n"
                + "|---|---|---|---|---|---|\n");
    for (Function<Entry, Enum<?>> group :
        List.<Function<Entry, Enum<?>>>of(Entry::flaw, Entry::family)) {
      entries.stream()
          .map(group)
          .distinct()
          .forEach(
              kind -> table.append(row(kind.name(), entry -> group.apply(entry).equals(kind))));
    }
    return table.append(row("all", entry -> true)).toString();
  }

  private String row(String name, Predicate<Entry> chosen) {
    double[] errors = column(chosen, Score::error);
    double[] coverages = column(chosen, Score::coverage);
    return String.format(
        Locale.ROOT,
        "| %s | %.1e | %.1e | %.2f | %.2f | %.1f |\n",
        name.toLowerCase(Locale.ROOT).replace('_', ' '),
        new Median().evaluate(errors),
        Arrays.stream(errors).max().orElseThrow(),
        Arrays.stream(coverages).average().orElseThrow(),
        Arrays.stream(coverages).min().orElseThrow(),
        new Median().evaluate(column(chosen, Score::width)));
  }

  private double[] column(Predicate<Entry> chosen, ToDoubleFunction<Score> figure) {
    return entries.stream().filter(chosen).map(Entry::score).mapToDouble(figure).toArray();
  }

  /**
   * Prints the table. The arguments are a method's name, the number of seeds, and perhaps one of
   * "spectra", "development" and "set-aside". The last is only for judging a finished method.
   */
  public static void main(String[] arguments) {
    boolean named = arguments.length == 3 && arguments[2].matches("spectra|development|set-aside");
    if (arguments.length != (named ? 3 : 2) || !arguments[1].matches("[1-9][0-9]{0,5}")) {
      throw new InvalidInputException(
          "give a method and a number of seeds, such as: auto 5; then perhaps spectra, development"
              + " or set-aside");
    }
    Inversion inversion = Lit.create().inversion(arguments[0]);
    int seeds = Integer.parseInt(arguments[1]);
    Survey survey =
        switch (named ? arguments[2] : "") {
          case "spectra" -> ofSpectra(inversion, seeds);
          case "development" -> ofSystems(inversion, seeds, Group.DEVELOPMENT);
          case "set-aside" -> ofSystems(inversion, seeds, Group.SET_ASIDE);
          default -> of(inversion, seeds);
        };
    System.out.print(survey.table());
  }
}
