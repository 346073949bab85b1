package org.litinversion.io.internal.tables;

import java.util.List;
import java.util.Optional;

/** The kinds of table, each with the columns that it needs and the orders that need no names. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Form {
  TABLE(
      "table",
      "sigma_R, L and perhaps its error",
      List.of(Role.POSITION, Role.VALUE),
      List.of(Role.ERROR, Role.RELATIVE_ERROR, Role.VARIANCE, Role.WIDTH),
      List.of(List.of(Role.POSITION, Role.VALUE), List.of(Role.POSITION, Role.VALUE, Role.ERROR))),
  GREEN(
      "green",
      "sigma_R, perhaps sigma_I, Re G and Im G",
      List.of(Role.POSITION, Role.IMAGINARY),
      List.of(Role.REAL, Role.WIDTH),
      List.of(
          List.of(Role.POSITION, Role.REAL, Role.IMAGINARY),
          List.of(Role.POSITION, Role.WIDTH, Role.REAL, Role.IMAGINARY))),
  LANCZOS(
      "lanczos",
      "alpha and beta, perhaps after the step's number",
      List.of(Role.ALPHA, Role.BETA),
      List.of(Role.INDEX),
      List.of(List.of(Role.ALPHA, Role.BETA), List.of(Role.INDEX, Role.ALPHA, Role.BETA))),
  LINES(
      "lines",
      "energy and strength",
      List.of(Role.ENERGY, Role.STRENGTH),
      List.of(),
      List.of(List.of(Role.ENERGY, Role.STRENGTH))),
  CURVE(
      "response",
      "omega and the response",
      List.of(Role.ENERGY, Role.RESPONSE),
      List.of(),
      List.of(List.of(Role.ENERGY, Role.RESPONSE)));

  /** The value of {@code --from}. */
  final String flag;

  final String words;
  final List<Role> required;
  final List<Role> optional;
  private final List<List<Role>> orders;

  Form(
      String flag,
      String words,
      List<Role> required,
      List<Role> optional,
      List<List<Role>> orders) {
    this.flag = flag;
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
