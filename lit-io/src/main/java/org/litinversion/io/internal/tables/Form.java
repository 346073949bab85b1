package org.litinversion.io.internal.tables;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.Remedy;

/** The kinds of table, each with the columns that it needs and the orders that need no names. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Form {
  TABLE(
      Remedy.Kind.AS_TRANSFORM,
      "a table of L",
      "sigma_R, L and perhaps its error",
      List.of(Role.POSITION, Role.VALUE),
      List.of(Role.ERROR, Role.RELATIVE_ERROR, Role.VARIANCE, Role.WIDTH),
      List.of(List.of(Role.POSITION, Role.VALUE), List.of(Role.POSITION, Role.VALUE, Role.ERROR))),
  GREEN(
      Remedy.Kind.AS_GREEN,
      "a Green's function",
      "sigma_R, perhaps sigma_I, Re G and Im G",
      List.of(Role.POSITION, Role.IMAGINARY),
      List.of(Role.REAL, Role.WIDTH),
      List.of(
          List.of(Role.POSITION, Role.REAL, Role.IMAGINARY),
          List.of(Role.POSITION, Role.WIDTH, Role.REAL, Role.IMAGINARY))),
  LANCZOS(
      Remedy.Kind.AS_LANCZOS,
      "Lanczos coefficients",
      "alpha and beta, perhaps after the step's number",
      List.of(Role.ALPHA, Role.BETA),
      List.of(Role.INDEX),
      List.of(List.of(Role.ALPHA, Role.BETA), List.of(Role.INDEX, Role.ALPHA, Role.BETA))),
  LINES(
      Remedy.Kind.AS_LINES,
      "lines",
      "energy and strength",
      List.of(Role.ENERGY, Role.STRENGTH),
      List.of(),
      List.of(List.of(Role.ENERGY, Role.STRENGTH))),
  CURVE(
      Remedy.Kind.AS_RESPONSE,
      "a response",
      "omega and the response",
      List.of(Role.ENERGY, Role.RESPONSE),
      List.of(),
      List.of(List.of(Role.ENERGY, Role.RESPONSE))),
  CORRELATOR(
      Remedy.Kind.COLUMNS,
      "a correlator",
      "tau, the correlator and perhaps its error",
      List.of(Role.TAU, Role.CORRELATOR),
      List.of(Role.ERROR, Role.RELATIVE_ERROR, Role.VARIANCE),
      List.of(List.of(Role.TAU, Role.CORRELATOR), List.of(Role.TAU, Role.CORRELATOR, Role.ERROR))),
  MOMENTS(
      Remedy.Kind.COLUMNS,
      "Chebyshev moments",
      "n, the moment and perhaps its error",
      List.of(Role.INDEX, Role.MOMENT),
      List.of(Role.ERROR, Role.RELATIVE_ERROR, Role.VARIANCE),
      List.of(List.of(Role.INDEX, Role.MOMENT), List.of(Role.INDEX, Role.MOMENT, Role.ERROR)));

  /** For a file that has this form, but was read in another. */
  final Remedy.Kind remedy;

  final String title;

  final String words;
  final List<Role> required;
  final List<Role> optional;
  private final List<List<Role>> orders;

  Form(
      Remedy.Kind remedy,
      String title,
      String words,
      List<Role> required,
      List<Role> optional,
      List<List<Role>> orders) {
    this.remedy = remedy;
    this.title = title;
    this.words = words;
    this.required = required;
    this.optional = optional;
    this.orders = orders;
  }

  /** The roles of so many columns that have no names. */
  Optional<List<Role>> order(int width) {
    return orders.stream().filter(order -> order.size() == width).findAny();
  }

  int widest() {
    return orders.get(orders.size() - 1).size();
  }
}
