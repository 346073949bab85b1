package org.litinversion.validation.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;

/**
 * Labelled inversions, to be run on the same cases. Each is any step from a problem to a result: a
 * method, a method with settings, or a whole pipeline. None sees the truth. Immutable.
 */
public final class Contest {
  private final Map<String, Step<Problem, Result>> entrants;

  private Contest(Map<String, Step<Problem, Result>> entrants) {
    this.entrants = entrants;
  }

  /** Of one inversion. */
  public static Contest of(String label, Step<Problem, Result> inversion) {
    return new Contest(Map.of()).with(label, inversion);
  }

  /** Of these methods with no settings, each under its name; of all methods if none is named. */
  public static Contest of(Lit lit, String... methods) {
    Contest all = new Contest(Map.of());
    for (String name :
        methods.length > 0
            ? List.of(methods)
            : lit.methods().stream().map(m -> m.name()).toList()) {
      all = all.with(name, lit.inversion(name));
    }
    return all;
  }

  /** With one more inversion, under a label of its own. */
  public Contest with(String label, Step<Problem, Result> inversion) {
    if (label.isBlank() || label.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException("a label must be one line of text, not '" + label + "'");
    }
    if (entrants.containsKey(label)) {
      throw new InvalidInputException(
          "two inversions have the label '" + label + "'; give each its own");
    }
    Map<String, Step<Problem, Result>> more = new LinkedHashMap<>(entrants);
    more.put(label, inversion);
    return new Contest(more);
  }

  /**
   * Runs every inversion on every case. A failure gets a row that names it, and the run goes on.
   */
  public Scoreboard run(Suite... suites) {
    return run(List.of(suites), Progress.none());
  }

  /**
   * The same with reports of progress and a way to cancel. The inversions run one after another, so
   * that their times compare.
   */
  public Scoreboard run(List<Suite> suites, Progress progress) {
    if (suites.isEmpty() || entrants.isEmpty()) {
      throw new InvalidInputException("a contest needs an inversion and a suite");
    }
    Set<String> names = new HashSet<>();
    for (Suite suite : suites) {
      if (!names.add(suite.name())) {
        throw new InvalidInputException("two suites are named " + suite.name());
      }
    }
    double count = suites.stream().mapToInt(suite -> suite.cases().size()).sum();
    List<Round> rounds = new ArrayList<>();
    for (Suite suite : suites) {
      for (Suite.Case one : suite.cases()) {
        Progress part = progress.part(rounds.size() / count, (rounds.size() + 1) / count);
        rounds.add(Round.play(suite.name(), one, entrants, part));
      }
    }
    progress.report(1);
    return new Scoreboard(rounds, List.of());
  }
}
