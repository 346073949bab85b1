package org.litinversion.validation.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.validation.Benchmark;

/** The accuracy and coverage of a method on every family under every flaw. */
public final class Survey {
  private record Entry(Family family, Flaw flaw, Score score) {}

  private final List<Entry> entries = new ArrayList<>();

  private Survey() {}

  /** Runs an inversion on the draws with seeds from 1 to {@code seeds}. */
  public static Survey of(Step<Problem, Result> inversion, int seeds) {
    if (seeds < 1) {
      throw new InvalidInputException("a survey needs at least one seed, not " + seeds);
    }
    Survey survey = new Survey();
    for (int seed = 1; seed <= seeds; seed++) {
      for (Family family : Family.values()) {
        for (Flaw flaw : Flaw.values()) {
          Benchmark benchmark = Synthetic.draw(family, flaw, seed);
          survey.entries.add(
              new Entry(family, flaw, Score.of(benchmark, benchmark.run(inversion))));
        }
      }
    }
    return survey;
  }

  /** A Markdown table with a row for each flaw, one for each family and one for all. */
  public String table() {
    StringBuilder table =
        new StringBuilder(
            "| cases | median error | worst error | mean coverage | worst coverage | median width"
                + " |\n"
                + "|---|---|---|---|---|---|\n");
    for (Flaw flaw : Flaw.values()) {
      table.append(row(flaw.name(), entry -> entry.flaw == flaw));
    }
    for (Family family : Family.values()) {
      table.append(row(family.name(), entry -> entry.family == family));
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

  /** Prints the table. The arguments are a method's name and the number of seeds. */
  public static void main(String[] arguments) {
    if (arguments.length != 2 || !arguments[1].matches("[1-9][0-9]{0,5}")) {
      throw new InvalidInputException("give a method and a number of seeds, such as: auto 5");
    }
    System.out.print(
        of(Lit.create().inversion(arguments[0]), Integer.parseInt(arguments[1])).table());
  }
}
