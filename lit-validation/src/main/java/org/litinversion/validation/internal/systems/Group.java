package org.litinversion.validation.internal.systems;

import java.util.List;

/** The two halves of the systems. Each has two kinds with three or more particles. */
public enum Group {
  /** For use while a method is written and its constants are chosen. */
  DEVELOPMENT,

  /**
   * SET ASIDE for judging a finished method. Run no inversion on these in a test, or while a method
   * may still change: a choice made after seeing their errors makes them development cases.
   */
  SET_ASIDE;

  /** Every kind of the group in every form. Seed 0 has the usual parameters. */
  public List<Case> cases(long seed) {
    return kinds().stream().flatMap(kind -> Case.of(kind, seed).stream()).toList();
  }

  List<Kind> kinds() {
    return switch (this) {
      case DEVELOPMENT ->
          List.of(
              Kind.PHOTOIONISATION,
              Kind.GAPPED_CHAIN,
              Kind.FOUR_BODY_BREAK_UP,
              Kind.SPILLED_FERMIONS);
      case SET_ASIDE ->
          List.of(Kind.TWO_RESONANCES, Kind.CAGED_ION, Kind.TRIATOMIC, Kind.LIFTED_BOSONS);
    };
  }
}
