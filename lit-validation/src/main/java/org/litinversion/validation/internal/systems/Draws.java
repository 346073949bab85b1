package org.litinversion.validation.internal.systems;

import java.util.List;
import org.litinversion.validation.Benchmark;

/** The cases of one kind and seed, solved when the first of them is asked for. */
public final class Draws {
  private final Kind kind;
  private final int seed;
  private List<Case> cases = List.of();

  private Draws(Kind kind, int seed) {
    this.kind = kind;
    this.seed = seed;
  }

  /** One for each kind of a group. */
  public static List<Draws> of(Group group, int seed) {
    return group.kinds().stream().map(kind -> new Draws(kind, seed)).toList();
  }

  public Kind kind() {
    return kind;
  }

  public synchronized Benchmark in(Form form) {
    if (cases.isEmpty()) {
      cases = Case.of(kind, seed);
    }
    return cases.stream().filter(one -> one.form() == form).findAny().orElseThrow().benchmark();
  }
}
