package org.litinversion.validation.internal.systems;

import java.util.function.Function;

/** The kinds of system, each with the sizes of its small and its large basis. */
public enum Kind {
  PHOTOIONISATION(Photoionisation::of, 20, 80),
  GAPPED_CHAIN(GappedChain::of, 12, 60),
  FOUR_BODY_BREAK_UP(FourBodyBreakUp::of, 15, 51),
  SPILLED_FERMIONS(SpilledFermions::of, 8, 18),

  // Set aside: see Group.SET_ASIDE before running any method on these four.
  TWO_RESONANCES(TwoResonances::of, 25, 80),
  CAGED_ION(CagedIon::of, 30, 100),
  TRIATOMIC(Triatomic::of, 20, 60),
  LIFTED_BOSONS(LiftedBosons::of, 8, 16);

  @SuppressWarnings("ImmutableEnumChecker") // A static factory.
  private final Function<Draw, Model> factory;

  final int small;
  final int large;

  Kind(Function<Draw, Model> factory, int small, int large) {
    this.factory = factory;
    this.small = small;
    this.large = large;
  }

  Model draw(long seed) {
    return factory.apply(new Draw(name(), seed));
  }
}
