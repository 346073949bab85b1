package org.litinversion.validation.deuteron;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The spin-triplet partial waves of one total angular momentum and parity: one wave, or two that
 * the tensor force couples.
 *
 * @param orbitals the orbital angular momenta, ascending
 */
record Channel(int j, List<Integer> orbitals) {
  /** ³S₁–³D₁. */
  static final Channel BOUND = new Channel(1, List.of(0, 2));

  /** The channels that multipole λ reaches from the deuteron. */
  static List<Channel> reachedBy(int lambda) {
    return IntStream.rangeClosed(Math.abs(lambda - 1), lambda + 1)
        .mapToObj(
            j ->
                new Channel(
                    j,
                    IntStream.rangeClosed(Math.abs(j - 1), j + 1)
                        .filter(l -> (l + lambda) % 2 == 0)
                        .boxed()
                        .toList()))
        .toList();
  }

  boolean coupled() {
    return orbitals.size() == 2;
  }

  int lower() {
    return orbitals.get(0);
  }

  /** The same as {@link #lower} for a single wave. */
  int upper() {
    return orbitals.get(orbitals.size() - 1);
  }
}
