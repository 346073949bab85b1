package org.litinversion.kernel.internal.iteration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.linear.Vectors;

/** Follows an iteration on a ladder of step numbers and applies the paper's stopping rules. */
public final class Stopping {
  /** Every step is examined up to 32; from there the rungs are a sixteenth apart. */
  private static final int RUNG_DIVISOR = 16;

  /** A smaller rise is rounding. */
  private static final double RISE = 1.001;

  /** 𝓔 this far above its best never comes back. */
  private static final double DIVERGED = 1e8;

  /** Peaks that move by under 3% while the steps grow eightfold are the response's own. */
  private static final double SETTLED = 0.03;

  private static final int SETTLING_FACTOR = 8;

  /** An iterate, and the rule that objects to it, if one does. */
  public record Rung(Iterates.Step step, String objection) {}

  /** The iterate that was kept, why, and all that were examined. */
  public record Choice(Iterates.Step step, String reason, boolean clean, List<Rung> ladder) {}

  private final Iterates iterates;
  private final Interval trusted;
  private final Function<Response, Symptom> judge;
  private final double tolerance;
  private final int limit;

  public Stopping(
      Iterates iterates,
      Interval trusted,
      Function<Response, Symptom> judge,
      double tolerance,
      int limit) {
    this.iterates = iterates;
    this.trusted = trusted;
    this.judge = judge;
    this.tolerance = tolerance;
    this.limit = limit;
  }

  /** The paper's procedure: after the free steps, the first objection ends the iteration. */
  public Choice afterFreeSteps(int free, Progress progress) {
    List<Rung> ladder = ladder(Math.max(1, free), progress);
    int kept = 0;
    while (kept + 1 < ladder.size() && ladder.get(kept + 1).objection.isEmpty()) {
      kept++;
    }
    return choice(ladder, kept);
  }

  /** Steps stay free for as long as an objection passes again: only a lasting one counts. */
  public Choice atLastingObjection(Progress progress) {
    List<Rung> ladder = ladder(1, progress);
    int kept = ladder.size() - 1;
    while (kept > 0 && !ladder.get(kept).objection.isEmpty() && !settled(ladder.get(kept))) {
      kept--;
    }
    return choice(ladder, kept);
  }

  private Choice choice(List<Rung> ladder, int kept) {
    Rung rung = ladder.get(kept);
    String reason;
    if (kept + 1 < ladder.size()) {
      Rung next = ladder.get(kept + 1);
      reason = "at step " + next.step.number() + " " + next.objection;
    } else if (rung.step.meanSquare() < tolerance) {
      reason = "the mean square error fell below the tolerance";
    } else {
      reason = rung.step.number() == limit ? "the limit was reached" : "later steps diverge";
    }
    return new Choice(rung.step, reason, !oscillates(rung.step) || settled(rung), ladder);
  }

  private List<Rung> ladder(int first, Progress progress) {
    Iterates.Step step = iterates.convergent(first);
    List<Rung> ladder = new ArrayList<>(List.of(new Rung(step, objection(step, step))));
    double best = step.meanSquare();
    while (step.number() < limit && step.meanSquare() >= tolerance) {
      progress.report(Math.log(step.number()) / Math.log(limit));
      int next = step.number() + Math.max(1, step.number() / RUNG_DIVISOR);
      Optional<Iterates.Step> found = iterates.at(Math.min(limit, next));
      if (found.isEmpty() || found.get().meanSquare() > DIVERGED * best) {
        break;
      }
      Iterates.Step later = firstWithinTolerance(step.number(), found.get());
      ladder.add(new Rung(later, objection(step, later)));
      step = later;
      best = Math.min(best, step.meanSquare());
    }
    return ladder;
  }

  private Iterates.Step firstWithinTolerance(int above, Iterates.Step candidate) {
    Iterates.Step within = candidate;
    int low = above;
    while (within.meanSquare() < tolerance && within.number() - low > 1) {
      Iterates.Step middle = iterates.at(low + (within.number() - low) / 2).orElseThrow();
      if (middle.meanSquare() < tolerance) {
        within = middle;
      } else {
        low = middle.number();
      }
    }
    return within;
  }

  private String objection(Iterates.Step before, Iterates.Step step) {
    if (step.meanSquare() > RISE * before.meanSquare()) {
      return "the mean square error rises";
    }
    if (step.largest() > RISE * before.largest()) {
      return "the largest error rises";
    }
    return oscillates(step) ? "the response oscillates" : "";
  }

  private boolean oscillates(Iterates.Step step) {
    return judge.apply(iterates.response(step)) != Symptom.NONE;
  }

  private boolean settled(Rung rung) {
    Response response = iterates.response(rung.step);
    if (judge.apply(response) != Symptom.WIGGLES) {
      return false;
    }
    double[] omega = trusted.points(rung.step.values().length);
    Iterates.Step earlier = iterates.at(rung.step.number() / SETTLING_FACTOR).orElseThrow();
    return rung.step.misfit() < earlier.misfit()
        && rung.step.misfit() < SETTLED * SETTLED
        && Vectors.relativeDistance(iterates.response(earlier).at(omega), response.at(omega))
            < SETTLED;
  }
}
