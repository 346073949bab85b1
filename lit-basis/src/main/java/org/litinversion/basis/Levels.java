package org.litinversion.basis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;
import org.litinversion.api.internal.Limit;

/** Narrow levels of known energy and width, as Breit-Wigner functions in the basis. */
record Levels(List<Level> all) {
  static final String DOMAIN = "ENERGY:WIDTH pairs with positive widths, such as 20.2:0.27,25:1";

  /** The forward transform resolves no narrower peak; such a level is a pole. */
  private static final double LEAST_WIDTH = 0.01;

  record Level(double energy, double width) implements Response {
    @Override
    public double at(double omega) {
      double z = 2 * (omega - energy) / width;
      return 1 / (1 + z * z);
    }
  }

  static Optional<Levels> parse(String text) {
    List<Level> levels = new ArrayList<>();
    for (String pair : text.split(",", -1)) {
      double[] numbers =
          Arrays.stream(pair.split(":", -1))
              .mapToDouble(number -> new BigDecimal(number.strip()).doubleValue())
              .toArray();
      if (numbers.length != 2 || !Double.isFinite(numbers[0] + numbers[1]) || numbers[1] <= 0) {
        return Optional.empty();
      }
      levels.add(new Level(numbers[0], numbers[1]));
    }
    Limit.BASIS_LEVELS.require(levels.size(), InvalidInputException::new);
    return Optional.of(new Levels(levels));
  }

  void check(Interval span, double sigmaI) {
    for (Level level : all) {
      if (!span.contains(level.energy)) {
        throw new InvalidInputException(
            "the level at " + level.energy + " is not between the threshold and the last sigma_R");
      }
      if (level.width < LEAST_WIDTH * sigmaI) {
        throw new InvalidInputException(
            "the level at " + level.energy + " is under sigma_I/100 wide; give it as a pole");
      }
    }
  }

  @Override
  public String toString() {
    return all.stream().map(l -> l.energy + ":" + l.width).collect(Collectors.joining(","));
  }
}
