package org.litinversion.pipeline.internal.integrals;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Integrals;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** What some weights take for granted, in words. */
final class Conventions {
  private Conventions() {}

  /**
   * The unit and the ground state of observables, what is assumed of a function that has no
   * formula, and the range of a folding.
   *
   * @param ranged the same weights, each with its range
   */
  static List<Integrals.Remark> of(List<Weight> given, List<Weight> ranged) {
    Set<Integrals.Remark> remarks = new LinkedHashSet<>();
    for (int k = 0; k < given.size(); k++) {
      Weight weight = given.get(k);
      String unit = weight.energyUnit();
      if (weight.groundState().isPresent()) {
        remarks.add(
            new Integrals.Remark(
                "observable",
                "energies are taken in "
                    + unit
                    + " and R in fm^2/"
                    + unit
                    + ", and the excitation counts from E_0 = "
                    + weight.groundState().getAsDouble()
                    + " "
                    + unit));
      }
      if (!EnclosedWeight.of(weight).isEnclosed()) {
        remarks.add(
            new Integrals.Remark(
                "assumption",
                "the weight "
                    + weight.name()
                    + " has no formula, and is taken to have no narrow feature between its break"
                    + " points"));
      }
      if (weight.centre().isPresent()) {
        remarks.add(
            new Integrals.Remark(
                "folding",
                "from and to give its centre; its value and its bounds are for the energies from "
                    + Words.brief(ranged.get(k).from())
                    + " to "
                    + Words.brief(ranged.get(k).to())));
      }
    }
    return List.copyOf(remarks);
  }

  /** A system that is bound takes some energy to break up, so its threshold lies above E₀. */
  static Optional<Warning> warning(Result result, Weight weight) {
    double threshold = result.problem().threshold();
    return weight.groundState().stream()
        .filter(ground -> threshold <= ground)
        .mapToObj(
            ground ->
                new Warning(
                    "ground-state",
                    "the "
                        + weight.name()
                        + " counts the excitation from E_0 = "
                        + Words.brief(ground)
                        + ", which is not below the threshold, "
                        + Words.brief(threshold)
                        + ", so the ground state would not be bound. If the energies count from the"
                        + " threshold, put the ground state at minus the binding energy; if they"
                        + " are excitation energies, state the true threshold"))
        .findAny();
  }
}
