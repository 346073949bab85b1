package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Moment;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.pipeline.Lit;

class TotalStrengthTest {
  /** The transform of x² exp(−x/scale), whose integral is 2 scale³, with noise of 0.01%. */
  private static Transform multipole(double scale) {
    Transform exact =
        Lorentz.ofResponse(
            x -> x * x * Math.exp(-x / scale), 0, 500, new Interval(-10, 100).points(111), 5);
    Random random = new Random(1);
    return exact.withValues(
        Arrays.stream(exact.values()).map(v -> v * (1 + 1e-4 * random.nextGaussian())).toArray());
  }

  @Test
  void addsTheStrengthsOfTwoMultipoles() {
    Moment total = TotalStrength.of(Lit.create(), 0, 90).apply(List.of(multipole(3), multipole(5)));
    assertEquals(54 + 250, total.value(), 1);
    assertTrue(total.error().orElseThrow() > 0);
  }
}
