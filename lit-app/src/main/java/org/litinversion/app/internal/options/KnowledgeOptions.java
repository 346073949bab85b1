package org.litinversion.app.internal.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.io.Recorded;
import org.litinversion.io.Table;
import org.litinversion.kernel.ErrorModel;
import picocli.CommandLine;

/** The flags that state what is known about the response. A file's comments stand in for some. */
public final class KnowledgeOptions {
  @CommandLine.Option(
      names = "--threshold",
      paramLabel = "E",
      description = "R is zero below this; else as the file records, or guessed with a warning.")
  @Nullable Double threshold;

  @CommandLine.Option(
      names = "--threshold-exponent",
      paramLabel = "P",
      description = "R rises as (omega - threshold)^P.")
  @Nullable Double exponent;

  @CommandLine.Option(
      names = "--pole",
      paramLabel = "E[:STRENGTH[:ERROR]]",
      description =
          "A discrete line, fitted unless its strength is given. An error of that strength reaches"
              + " the band and the bounds. Repeatable.")
  List<String> poles = new ArrayList<>();

  @CommandLine.Option(names = "--signed", description = "The response may be negative.")
  boolean signed;

  @CommandLine.Option(
      names = "--total",
      paramLabel = "S",
      description = "The known total strength, lines and the tail included.")
  @Nullable Double total;

  /** A pole as its energy, and perhaps its strength and the error of that. */
  private List<List<Double>> flagged() {
    return poles.stream()
        .map(
            p ->
                Arrays.stream(Arguments.numbers("--pole", "E or E:STRENGTH[:ERROR]", p, 1, 3))
                    .boxed()
                    .toList())
        .toList();
  }

  void check() {
    if (flagged().stream().anyMatch(pole -> pole.size() > 2 && pole.get(2) < 0)) {
      throw new InvalidInputException("the error in --pole E:STRENGTH:ERROR cannot be negative");
    }
  }

  /** Refuses what would count once for each part of a sum. */
  public void checkSum() {
    if (total != null || flagged().stream().anyMatch(pole -> pole.size() > 1)) {
      throw new InvalidInputException(
          "with --sum, --total and a pole's strength would count in every part; record a known line"
              + " in its own file, as # pole = E:STRENGTH");
    }
  }

  /** The flags, completed by the comments of the tables of one problem. */
  Known with(List<Table> tables, Input input) {
    return new Known(
        input.choose(
            "threshold",
            Optional.ofNullable(threshold),
            () -> agreed(tables, "threshold", own -> own.threshold().stream().boxed().findAny())),
        input.choose(
            "threshold exponent",
            Optional.ofNullable(exponent),
            () ->
                agreed(
                    tables, "exponent", own -> own.thresholdExponent().stream().boxed().findAny())),
        input
            .choose(
                "poles",
                Optional.of(flagged()).filter(all -> !all.isEmpty()),
                () -> agreed(tables, "poles", KnowledgeOptions::poles))
            .orElse(List.of()),
        Optional.ofNullable(total),
        signed);
  }

  private static Optional<List<List<Double>>> poles(Recorded own) {
    return Optional.of(
            Stream.concat(
                    own.poles().stream().map(List::of),
                    own.knownLines().stream()
                        .map(
                            line ->
                                DoubleStream.concat(
                                        DoubleStream.of(line.energy(), line.strength()),
                                        line.error().stream())
                                    .boxed()
                                    .toList()))
                .toList())
        .filter(all -> !all.isEmpty());
  }

  private static <T> Optional<T> agreed(
      List<Table> tables, String what, Function<Recorded, Optional<T>> value) {
    List<T> found =
        tables.stream()
            .map(Table::recorded)
            .map(value)
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (found.size() > 1) {
      throw new InvalidInputException(
          "the files of one response record different values of the " + what + "; give the flag");
    }
    return found.stream().findAny();
  }

  /** Refuses a Green's function that its stated convention makes negative. */
  static void requireMostlyPositive(Transform data) {
    boolean mirror = data.kernel().equals(Kernel.MIRROR);
    double[] strengths =
        IntStream.range(0, data.size())
            .mapToDouble(i -> (mirror ? Math.signum(data.sigmaR(i)) : 1) * data.value(i))
            .toArray();
    if (2 * Arrays.stream(strengths).sum() < -Arrays.stream(strengths).map(Math::abs).sum()) {
      throw new InvalidInputException(
          "in the stated convention the response is negative; check --convention, or give"
              + " --signed");
    }
  }

  /** What is known of one problem. */
  record Known(
      Optional<Double> threshold,
      Optional<Double> exponent,
      List<List<Double>> poles,
      Optional<Double> total,
      boolean signed) {
    /** The problem with all of it but the threshold. */
    Problem statedOf(Problem bare) {
      Problem problem = bare;
      for (List<Double> pole : poles) {
        problem =
            pole.size() == 1
                ? problem.withPole(pole.get(0))
                : problem.withKnownLine(
                    new Line(
                        pole.get(0),
                        pole.get(1),
                        pole.size() > 2 ? OptionalDouble.of(pole.get(2)) : OptionalDouble.empty()));
      }
      problem = exponent.map(problem::withThresholdExponent).orElse(problem);
      problem = total.map(problem::withTotal).orElse(problem);
      if (!signed && problem.data() instanceof Transform table) {
        requirePositive(table);
      }
      return signed ? problem.asSigned() : problem;
    }

    /** No response that is nowhere negative has a transform that is clearly negative somewhere. */
    private static void requirePositive(Transform data) {

      if (Arrays.stream(data.values()).allMatch(value -> value >= 0)) {
        return;
      }
      double[] errors = ErrorModel.of(data).errors();
      boolean mirror = data.kernel().equals(Kernel.MIRROR);
      int[] negative =
          IntStream.range(0, errors.length)
              .filter(
                  i -> (mirror ? Math.signum(data.sigmaR(i)) : 1) * data.value(i) < -5 * errors[i])
              .toArray();
      if (negative.length == 0) {
        return;
      }
      if (Arrays.stream(data.values()).allMatch(value -> value <= 0)) {
        throw new InvalidInputException(
            "every row of L is negative, as Im G is in one convention; read a Green's function with"
                + " --from green, and a response that is itself negative with --signed");
      }
      boolean odd =
          !mirror
              && IntStream.of(1, -1)
                  .anyMatch(
                      sign ->
                          IntStream.range(0, errors.length)
                              .allMatch(
                                  i ->
                                      sign * Math.signum(data.sigmaR(i)) * data.value(i)
                                          >= -5 * errors[i]));
      throw new InvalidInputException(
          "L is negative at sigma_R = "
              + data.sigmaR(negative[0])
              + "; a response that changes sign needs --signed"
              + (odd ? ", and a transform that is odd in sigma_R needs --kernel mirror" : ""));
    }
  }
}
