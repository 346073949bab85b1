package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Resolution;

/**
 * The resolution of a folded result. Of a method's own function only the name and the width stay.
 */
final class ResolutionJson {
  /** A width changes slowly, so this many values over the trusted range describe it. */
  private static final int POINTS = 51;

  private ResolutionJson() {}

  static Map<String, Object> of(Resolution resolution, Interval trusted) {
    double[] omega = Arrays.stream(trusted.points(POINTS)).distinct().toArray();
    return isStandard(resolution.name())
        ? Json.object("name", resolution.name(), "width", resolution.width(trusted.from()))
        : Json.object(
            "name", resolution.name(),
            "omega", omega,
            "widths", Arrays.stream(omega).map(resolution::width).toArray());
  }

  private static boolean isStandard(String name) {
    return name.equals("gaussian") || name.equals("lorentzian");
  }

  static Resolution read(JsonNode node) {
    String name = Json.text(node, "name");
    if (isStandard(name)) {
      double width = Json.number(node, "width");
      return name.equals("gaussian") ? Resolution.gaussian(width) : Resolution.lorentzian(width);
    }
    double[] omega = Json.numbers(node, "omega");
    Curve widths = Curve.of(omega, Json.numbers(node, "widths"));
    return Resolution.of(
        name,
        energy -> {
          throw new InvalidInputException(
              "the file holds only the name and the width of the resolution "
                  + name
                  + "; give the function itself with Solution.foldedWith");
        },
        energy -> widths.at(Math.max(omega[0], Math.min(omega[omega.length - 1], energy))));
  }
}
