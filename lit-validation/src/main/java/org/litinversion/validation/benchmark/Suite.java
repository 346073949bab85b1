package org.litinversion.validation.benchmark;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.litinversion.api.InvalidInputException;
import org.litinversion.validation.Benchmark;

/**
 * Cases with known answers, under one name. {@code Suites} in the package {@code synthetic} has
 * those that come with lit.
 */
public record Suite(String name, List<Case> cases) {
  /**
   * One case. Tables can group cases by their kind and by their input, where those are not empty.
   *
   * @param kind of response, such as "two peaks"
   * @param input how it is given, such as "six digits" or "lanczos"
   * @param benchmark makes the case when its turn comes; if it fails, the run goes on
   */
  public record Case(String name, String kind, String input, Supplier<Benchmark> benchmark) {}

  /** Refuses a suite with no case, or with two of one name. */
  public Suite {
    cases = List.copyOf(cases);
    if (cases.isEmpty()) {
      throw new InvalidInputException("the suite " + name + " has no case");
    }
    Set<String> names = new HashSet<>();
    for (Case one : cases) {
      if (!names.add(one.name)) {
        throw new InvalidInputException("the suite " + name + " has two cases named " + one.name);
      }
    }
  }

  /** Of benchmarks that are at hand. */
  public static Suite of(String name, List<Benchmark> benchmarks) {
    return new Suite(
        name, benchmarks.stream().map(one -> new Case(one.name(), "", "", () -> one)).toList());
  }

  /**
   * The cases in a folder, by name; the suite is named by the folder's path. Each case is a file
   * NAME.dat, with its settings in comments, and a table NAME.truth of ω and R, at whose energies
   * results are compared. A name such as {@code narrow.noisy} gives the kind and the input.
   */
  public static Suite read(Path folder) {
    return new Suite(folder.toString(), CaseFiles.in(folder).stream().map(Suite::stored).toList());
  }

  private static Case stored(CaseFiles files) {
    String[] parts = files.name().split("\\.", -1);
    boolean grouped = parts.length > 1;
    return new Case(files.name(), grouped ? parts[0] : "", grouped ? parts[1] : "", files::read);
  }
}
