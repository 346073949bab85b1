package org.litinversion.pipeline.internal.audit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.litinversion.api.Audit;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Words;
import org.litinversion.pipeline.internal.rows.FoundLevels;
import org.litinversion.pipeline.internal.weights.Origin;

/** Checks that what lies below the threshold are levels, and not a continuum in the wrong place. */
final class LevelAudit {
  /** One or two strong levels are common: the ground state, and a collective state. */
  private static final int MANY = 3;

  /** A level moves by less than this share of its gap when the last quarter of the steps goes. */
  private static final double SETTLED = 0.05;

  private static final double KEPT_STEPS = 0.75;

  /** Less than this share of the strength may lie in levels that have not settled. */
  private static final double NOTABLE = 0.01;

  /** The lowest lines settle first, so those of this many steps are a fair test. */
  private static final int MOST_STEPS = 2000;

  /** A level within this share of its gap from zero is the ground state more often than not. */
  private static final double NEAR_ZERO = 0.03;

  private LevelAudit() {}

  static void check(Result result, Findings findings) {
    result.problem().spectrum().ifPresent(lines -> checkPlaces(result.problem(), lines, findings));
    checkGroundState(result, findings);
  }

  /** A ground state that is just off zero would swamp every negative moment. */
  private static void checkGroundState(Result result, Findings findings) {
    Origin origin = Origin.of(result);
    double gap = origin.gap(0);
    (result.problem().spectrum().isPresent() ? result.lines() : FoundLevels.of(result))
        .stream()
            .filter(line -> line.strength() != 0 && line.energy() < result.problem().threshold())
            .map(Line::energy)
            .filter(energy -> Math.abs(energy) < NEAR_ZERO * gap)
            .findFirst()
            .ifPresent(
                energy ->
                    findings.hold(
                        Audit.Finding.within(
                            "energy of the ground state", energy, 0, origin.reach(0)),
                        "level-near-zero",
                        () ->
                            "a level lies at "
                                + Words.brief(energy)
                                + ", near zero but not at it, and counts in the moment of order -1."
                                + " If it is the ground state, declare it as a pole at 0, or check"
                                + " the origin of the energies"));
  }

  /**
   * Lines are out of place if they lie below zero where the threshold is an excitation energy, or
   * if they still move with the number of Lanczos steps, as the nodes of a continuum do.
   */
  private static void checkPlaces(Problem problem, Spectrum spectrum, Findings findings) {
    double threshold = problem.threshold();
    List<Line> below =
        spectrum.lines().stream().takeWhile(line -> line.energy() < threshold).toList();
    if (below.size() < 2) {
      return;
    }
    double whole = size(spectrum.lines());
    List<Line> negative =
        below.stream().filter(line -> threshold > 0 && line.energy() < 0).toList();
    List<Line> moving = unsettled(spectrum, below);
    Supplier<String> message =
        () ->
            Math.round(100 * size(below) / whole)
                + "% of the strength lies below the threshold, "
                + Words.brief(threshold)
                + ", in "
                + below.size()
                + " lines from "
                + Words.brief(below.get(0).energy())
                + " up, and is listed as levels and left out of the response. ";
    findings.hold(
        new Audit.Finding(
            "share below zero", negative.size() < MANY ? 0 : size(negative) / whole, 0, 0, 0.5),
        "continuum-below-threshold",
        () ->
            message.get()
                + "If the energies are absolute, subtract that of the ground state; else check"
                + " the threshold");
    // One weakly bound level may settle late.
    findings.hold(
        new Audit.Finding(
            "share of moving levels", moving.size() < 2 ? 0 : size(moving) / whole, 0, 0, NOTABLE),
        "continuum-below-threshold",
        () ->
            message.get()
                + "True levels would not move as "
                + moving.size()
                + " of these do when steps are added. Check the origin of the energies and the"
                + " threshold; if both are right, take more Lanczos steps");
  }

  private static double size(List<Line> lines) {
    return lines.stream().mapToDouble(line -> Math.abs(line.strength())).sum();
  }

  private static List<Line> unsettled(Spectrum spectrum, List<Line> below) {
    if (!spectrum.isLanczos() || spectrum.size() > MOST_STEPS) {
      return List.of();
    }
    double[] earlier =
        spectrum.firstSteps((int) (KEPT_STEPS * spectrum.size())).lines().stream()
            .mapToDouble(Line::energy)
            .toArray();
    double gap = (below.get(below.size() - 1).energy() - below.get(0).energy()) / below.size();
    return below.stream()
        .filter(
            line ->
                Arrays.stream(earlier).allMatch(e -> Math.abs(e - line.energy()) > SETTLED * gap))
        .toList();
  }
}
