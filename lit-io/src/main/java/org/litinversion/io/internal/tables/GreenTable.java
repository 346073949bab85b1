package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.Convention;
import org.litinversion.api.Kernel;
import org.litinversion.api.Remedy;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;

/** Reads columns as a Green's function: L = Im G/σ_I, with its real part, for G = ⟨1/(H − z)⟩. */
public final class GreenTable {
  /**
   * The rows of one width.
   *
   * @param stated the side of the real axis that the column of σ_I gives; above, if there is none
   * @param shown the side that Re G and Im G show together, or else the stated one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(
      double width, double[] sigmaR, double[] real, double[] imaginary, int stated, int shown) {
    /** A constant is fitted anyway, so it says nothing. */
    boolean hasRealPart() {
      return Arrays.stream(real).distinct().count() > 1;
    }
  }

  private final Columns table;
  private final Map<Role, Column> roles;
  private final Kernel kernel;
  private final Optional<Convention> convention;

  public GreenTable(Columns table, Kernel kernel, Set<Convention> stated) {
    this.table = table;
    this.kernel = kernel;
    roles = table.as(Form.GREEN);
    convention = stated.stream().filter(Convention.Z_H::isAlternativeTo).findAny();
  }

  /** At the file's widths, which must be the given one if there is one. */
  public Transform transform(OptionalDouble sigmaI) {
    List<Part> parts = parts(sigmaI);
    boolean real = parts.stream().allMatch(Part::hasRealPart);
    double sign = sign(parts);
    return table.named(
        () -> Transform.join(parts.stream().map(part -> transform(part, sign, real)).toList()));
  }

  private Transform transform(Part part, double sign, boolean real) {
    // Without a convention, each width may have been printed in its own.
    double own = convention.isPresent() ? sign : Math.copySign(1, weight(part));
    Transform data =
        Transform.of(part.sigmaR, part.width, times(part.imaginary, own * part.shown, part.width))
            .withKernel(kernel);
    return real ? data.withRealPart(times(part.real, own, part.width)) : data;
  }

  private static double[] times(double[] values, double sign, double width) {
    return Arrays.stream(values).map(value -> sign * value / width).toArray();
  }

  private double sign(List<Part> parts) {
    return convention
        .map(stated -> stated == Convention.H_Z ? 1.0 : -1.0)
        .orElseGet(() -> Math.copySign(1, weight(parts.get(0))));
  }

  /** Positive if the strength is mostly so for ⟨1/(H − z)⟩. The mirror kernel is odd in σ_R. */
  private double weight(Part part) {
    return part.shown
        * IntStream.range(0, part.sigmaR.length)
            .mapToDouble(
                i ->
                    part.imaginary[i]
                        * (kernel.equals(Kernel.MIRROR) ? Math.signum(part.sigmaR[i]) : 1))
            .sum();
  }

  private List<Part> parts(OptionalDouble given) {
    Column widths = roles.get(Role.WIDTH);
    OptionalDouble recorded = table.sigmaI();
    List<Part> parts = new ArrayList<>();
    if (widths == null) {
      double width =
          (given.isPresent() ? given : recorded)
              .orElseThrow(
                  () ->
                      table
                          .refusal(
                              "has no column of sigma_I and records none, so sigma_I must be given")
                          .withRemedies(Remedy.Kind.SIGMA_I));
      parts.add(part(width, 1, IntStream.range(0, table.size())));
    } else {
      Map<Double, List<Integer>> byWidth =
          IntStream.range(0, table.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row -> Math.abs(widths.at(row)), TreeMap::new, Collectors.toList()));
      if (byWidth.values().stream().anyMatch(some -> some.size() < 3)) {
        throw table.refusal(
            "column "
                + (widths.index() + 1)
                + " must be sigma_I, and the same in at least three rows");
      }
      byWidth.forEach(
          (width, some) ->
              parts.add(
                  part(
                      width, widths.at(some.get(0)) < 0 ? -1 : 1, some.stream().mapToInt(i -> i))));
    }
    if (given.isPresent()
        && (parts.size() > 1
            || parts.get(0).width != given.getAsDouble()
            || recorded.orElse(given.getAsDouble()) != given.getAsDouble())) {
      throw table.refusal("records another sigma_I than " + given.getAsDouble());
    }
    return parts;
  }

  private Part part(double width, int stated, IntStream some) {
    if (!(width > 0)) {
      throw table.refusal("sigma_I must be positive, not " + width);
    }
    Column position = Columns.of(roles, Role.POSITION);
    int[] order = table.distinctOrder("sigma_R", position, roles.values(), some);
    double[] sigmaR = position.at(order);
    double[] imaginary = values(Columns.of(roles, Role.IMAGINARY), order);
    if (Arrays.stream(imaginary).allMatch(value -> value == 0)) {
      throw table.refusal("Im G is zero in every row, so it shows no response");
    }
    Column real = roles.get(Role.REAL);
    Part plain =
        new Part(
            width,
            sigmaR,
            real == null ? new double[0] : values(real, order),
            imaginary,
            stated,
            stated);
    int shown = plain.hasRealPart() ? HalfPlane.of(sigmaR, width, plain.real, imaginary) : 0;
    return shown == 0 ? plain : new Part(width, sigmaR, plain.real, imaginary, stated, shown);
  }

  private static double[] values(Column column, int[] order) {
    return times(column.at(order), Scaling.toGreen(column.name()), 1);
  }

  public Set<Convention> conventions() {
    return convention.map(Set::of).orElse(Set.of());
  }

  public List<String> notes(OptionalDouble sigmaI) {
    List<Part> parts = parts(sigmaI);
    List<String> notes = new ArrayList<>();
    if (roles.containsKey(Role.REAL) && !parts.stream().allMatch(Part::hasRealPart)) {
      notes.add("Re G is the same in every row, so only Im G is inverted");
    }
    if (convention.isPresent() && parts.stream().anyMatch(part -> part.shown != part.stated)) {
      notes.add(
          "Re G and Im G belong to the other side of the real axis than sigma_I says, so the sign"
              + " of the response follows Re G");
    }
    return notes;
  }

  /** A response that is nowhere negative fixes the sign of G. A signed one does not. */
  public List<Warning> warnings(OptionalDouble sigmaI, boolean signed) {
    return convention.isPresent() || !signed
        ? List.of()
        : List.of(
            new Warning(
                "sign-guessed",
                "the sign of a signed response cannot be told from G. It is a guess, that of the"
                    + " convention "
                    + (sign(parts(sigmaI)) > 0 ? "h-z" : "z-h")
                    + ", which makes most of these rows positive. State the convention: z-h for"
                    + " G = <1/(z - H)>, or h-z for <1/(H - z)>"));
  }
}
