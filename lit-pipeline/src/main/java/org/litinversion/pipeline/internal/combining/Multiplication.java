package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.integrals.Panels;
import org.litinversion.pipeline.internal.integrals.Product;
import org.litinversion.pipeline.internal.rows.Knowledge;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.pipeline.internal.weights.Origin;

/** Multiplies a result, with its band, its draws and its lines, by a number or a function of ω. */
public final class Multiplication {
  private final Result part;
  private final Product product;

  private Multiplication(Result part, EnclosedWeight factor, UnaryOperator<Result> alike) {
    this.part = part;
    product = new Product(part, factor, alike);
  }

  /** Refuses a factor that leaves no response. */
  public static double checked(double factor) {
    if (!Double.isFinite(factor) || factor == 0) {
      throw new InvalidInputException(
          "a factor must be a finite number other than 0, not " + factor);
    }
    return factor;
  }

  /** The data are scaled too, so this is the result of a problem of its own. */
  public static Result scaled(Result part, double factor) {
    if (factor == 1) {
      return part;
    }
    Multiplication by =
        new Multiplication(
            part,
            EnclosedWeight.of(Weight.of("factor", Expression.constant(factor))),
            other -> scaled(other, factor));
    Problem own = part.problem();
    Problem problem =
        Knowledge.with(own, ScaledData.of(own.data(), factor), by.lines(own.knownLines()));
    problem = factor < 0 ? problem.asSigned() : problem;
    if (own.total().isPresent()) {
      problem = problem.withTotal(factor * own.total().getAsDouble());
    }
    problem =
        Levels.scaledToTotal(own)
            .map(lines -> times(lines, factor))
            .map(problem::withSpectrum)
            .orElse(problem);
    Solution solution =
        by.solution().withSetting("factor", factor, "the result and its data are multiplied by it");
    Optional<Spectrum> used = part.solution().spectrum();
    if (used.isPresent()) {
      solution =
          solution.withSpectrum(problem.spectrum().orElseGet(() -> times(used.get(), factor)));
    }
    solution = part.solution().inputError().map(solution::withInputError).orElse(solution);
    solution = part.solution().scan().map(solution::withScan).orElse(solution);
    solution = part.solution().resolution().map(solution::foldedWith).orElse(solution);
    return by.finished(
        Result.of(
            part.method(),
            problem,
            solution,
            Vectors.scaled(factor, part.backTransform()),
            part.misfit()));
  }

  private static Spectrum times(Spectrum spectrum, double factor) {
    return factor > 0
        ? spectrum.times(factor)
        : Spectrum.ofLines(
            spectrum.lines().stream()
                .map(l -> Line.of(l.energy(), factor * l.strength()))
                .toList());
  }

  /** No data belong to the product, so its rows are made of it, as those of some sums are. */
  public static Result of(Result part, Weight function) {
    if (part.solution().resolution().isPresent()) {
      throw new InvalidInputException(
          "a folded result times "
              + function.name()
              + " would not be the fold of that product; put the function into the weight of an"
              + " integral instead");
    }
    Multiplication by = by(part, EnclosedWeight.of(function, Origin.of(part)));
    Result draft =
        by.draft()
            .annotated(
                solution ->
                    solution.withSetting(
                        "multiplied by",
                        function.name(),
                        "the result of " + part.method() + ", whose misfit is given"));
    double[] values = by.samples(draft);
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      throw new InvalidInputException(
          "the function " + function.name() + " is zero wherever the result has strength");
    }
    boolean table = part.problem().data() instanceof Transform;
    Data rows =
        table ? SumProblem.madeRows(List.of(draft)) : StackedRows.of(List.of(part.problem()));
    Problem problem = by.problem(rows);
    return by.finished(
        Result.of(
            Product.METHOD,
            Arrays.stream(values).anyMatch(value -> value < 0) ? problem.asSigned() : problem,
            table
                ? draft
                    .solution()
                    .withSetting(
                        "rows",
                        "made",
                        "L is the transform of the product, as far as it is trusted")
                : draft
                    .solution()
                    .withSetting("rows", "stacked", "those of the result before it was multiplied"),
            table ? rows.values() : part.backTransform(),
            part.misfit()));
  }

  private static Multiplication by(Result part, EnclosedWeight function) {
    return new Multiplication(part, function, other -> by(other, function).draft());
  }

  /** On the part's rows, the product gets its panels and can be transformed. */
  private Result draft() {
    Solution solution = solution();
    return Panels.addedTo(
        Result.of(
            Product.METHOD, problem(part.problem().data()), solution, part.backTransform(), 0));
  }

  /** The function at the lines, and on each panel on which the part has a continuum. */
  private double[] samples(Result draft) {
    double[] edges = draft.solution().panels();
    return DoubleStream.concat(
            part.lines().stream().filter(line -> line.strength() != 0).mapToDouble(Line::energy),
            IntStream.range(1, edges.length)
                .mapToDouble(k -> (edges[k - 1] + edges[k]) / 2)
                .filter(omega -> part.response().at(omega) != 0))
        .map(product.factor()::at)
        .toArray();
  }

  /** A function that vanishes at the threshold, or has a pole there, changes the onset. */
  private Problem problem(Data rows) {
    Problem own = part.problem();
    double first = product.factor().at(own.threshold());
    return Knowledge.with(own, rows, lines(own.knownLines()), Double.isFinite(first) && first != 0);
  }

  private Result finished(Result result) {
    return Parts.withExecutor(
        Panels.addedTo(result).withAudit(Parts.labelled("before the factor", part.audit())),
        List.of(part));
  }

  private Solution solution() {
    Solution own = part.solution();
    Solution solution =
        Solution.of(product, own.trusted())
            .endingAt(own.end())
            .withLines(lines(own.lines()))
            .withResonances(own.resonances())
            .withWarnings(own.warnings());
    for (Setting setting : own.settings()) {
      solution = solution.withSetting(setting.name(), setting.value(), setting.reason());
    }
    return part.band().map(this::band).map(solution::withBand).orElse(solution);
  }

  /** Where the factor is negative, the edges change places. */
  private Band band(Band own) {
    return new Band(
        own.kind(),
        omega -> product.times(product.factor().at(omega) < 0 ? own.upper() : own.lower(), omega),
        omega -> product.times(product.factor().at(omega) < 0 ? own.lower() : own.upper(), omega),
        own.draws().stream()
            .map(
                draw ->
                    new Band.Draw(
                        omega -> product.times(draw.response(), omega), lines(draw.lines())))
            .toList());
  }

  private List<Line> lines(List<Line> own) {
    return own.stream().map(this::line).toList();
  }

  private Line line(Line own) {
    boolean empty = own.strength() == 0 && own.error().orElse(0) == 0;
    double factor = empty ? 0 : product.factor().finiteAt(own.energy());
    Line line = Line.of(own.energy(), factor * own.strength() + 0.0);
    return own.error().isPresent()
        ? line.withError(Math.abs(factor) * own.error().getAsDouble())
        : line;
  }
}
