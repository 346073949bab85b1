package org.litinversion.validation.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.PaperBenchmarks;
import org.litinversion.validation.benchmark.Suite;
import org.litinversion.validation.hamiltonians.ModelHamiltonian;
import org.litinversion.validation.internal.systems.Draws;
import org.litinversion.validation.internal.systems.Form;
import org.litinversion.validation.internal.systems.Group;

/**
 * The suites that come with lit. Those that are drawn take the seeds from 1 to a given number, and
 * name their cases KIND.INPUT.SEED. No case is computed before it is run.
 */
public final class Suites {
  /** Models with lower seeds served to set the constants of the continuation. */
  private static final int FIRST_MODEL = 200;

  private Suites() {}

  /** {@code paper}: the six cases of {@link PaperBenchmarks#all}. */
  public static Suite paper() {
    List<Suite.Case> cases = new ArrayList<>();
    for (double width : PaperBenchmarks.WIDTHS) {
      cases.add(
          new Suite.Case(
              "double-peak-" + (int) width,
              "double peak",
              "exact",
              () -> PaperBenchmarks.doublePeak(width)));
    }
    cases.add(
        new Suite.Case("deuteron-20fm", "deuteron", "cut off", PaperBenchmarks::roughDeuteron));
    cases.add(
        new Suite.Case(
            "deuteron-converged", "deuteron", "converged", PaperBenchmarks::convergedDeuteron));
    return new Suite("paper", cases);
  }

  /** {@code tables}: for each seed, every {@link Family} under every {@link Flaw}. */
  public static Suite tables(int seeds) {
    return drawn(
        "tables",
        seeds,
        seed -> Stream.of(Family.values()).flatMap(family -> tables(family, seed)));
  }

  private static Stream<Suite.Case> tables(Family family, int seed) {
    return Stream.of(Flaw.values())
        .map(flaw -> drawn(family, flaw, seed, () -> Synthetic.draw(family, flaw, seed)));
  }

  /** {@code spectra}: for each seed, every kind of {@link ModelHamiltonian} in six truncations. */
  public static Suite spectra(int seeds) {
    return drawn(
        "spectra",
        seeds,
        seed -> Stream.of(ModelHamiltonian.Kind.values()).flatMap(kind -> spectra(kind, seed)));
  }

  private static Stream<Suite.Case> spectra(ModelHamiltonian.Kind kind, int seed) {
    ModelHamiltonian model = ModelHamiltonian.of(kind, FIRST_MODEL + seed);
    // The truth costs more than the inversions, and all truncations share it.
    Map<Double, Double> known = new ConcurrentHashMap<>();
    Response truth = omega -> known.computeIfAbsent(omega, model.response()::at);
    return Stream.of(Truncation.values())
        .map(truncation -> drawn(kind, truncation, seed, () -> truncation.of(model, truth)));
  }

  /** {@code development}: for each seed, four further kinds of system in four forms. */
  public static Suite development(int seeds) {
    return systems("development", seeds, Group.DEVELOPMENT);
  }

  /**
   * {@code set-aside}: four more kinds, only for judging a finished method. A choice that is made
   * after seeing their errors ends their use as a blind test.
   */
  public static Suite setAside(int seeds) {
    return systems("set-aside", seeds, Group.SET_ASIDE);
  }

  private static Suite systems(String name, int seeds, Group group) {
    return drawn(
        name, seeds, seed -> Draws.of(group, seed).stream().flatMap(one -> systems(one, seed)));
  }

  private static Stream<Suite.Case> systems(Draws draws, int seed) {
    return Stream.of(Form.values())
        .map(form -> drawn(draws.kind(), form, seed, () -> draws.in(form)));
  }

  private static Suite drawn(String name, int seeds, IntFunction<Stream<Suite.Case>> cases) {
    if (seeds < 1) {
      throw new InvalidInputException("a survey needs at least one seed, not " + seeds);
    }
    return new Suite(
        name, IntStream.rangeClosed(1, seeds).mapToObj(cases).flatMap(some -> some).toList());
  }

  private static Suite.Case drawn(
      Enum<?> kind, Enum<?> input, int seed, Supplier<Benchmark> benchmark) {
    String name = (kind + "." + input + "." + seed).toLowerCase(Locale.ROOT);
    return new Suite.Case(name, words(kind), words(input), benchmark);
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
