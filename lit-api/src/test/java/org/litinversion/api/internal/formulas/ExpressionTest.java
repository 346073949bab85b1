package org.litinversion.api.internal.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Enclosures against dense samples of the function itself, and against closed forms. */
class ExpressionTest {
  private static final Expression W = Expression.ENERGY;

  private static <T> T any(Random random, T[] all) {
    return all[random.nextInt(all.length)];
  }

  /** A random formula. It and all its parts are added to a list. */
  private static Expression random(Random random, int depth, List<Expression> parts) {
    int kind = depth == 0 ? random.nextInt(2) : 2 + random.nextInt(5);
    Expression f =
        switch (kind) {
          case 0 -> W;
          case 1 -> Expression.constant(random.nextInt(-8, 9) / 2.0);
          case 2, 3 -> random(random, depth - 1, parts).then(any(random, Unary.values()));
          default ->
              random(random, depth - 1, parts)
                  .then(any(random, Binary.values()), random(random, random.nextInt(depth), parts));
        };
    parts.add(f);
    return f;
  }

  @Test
  void noValueOfARandomFormulaLiesOutsideItsShape() {
    Random random = new Random(19);
    int smooth = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      List<Expression> parts = new ArrayList<>();
      Expression f = random(random, 1 + random.nextInt(4), parts);
      double from = random.nextBoolean() ? random.nextInt(-4, 5) : random.nextDouble(-6, 6);
      double to = from + Math.pow(10, random.nextDouble(-2, 1));
      Shape shape = f.over(from, to);
      double first = f.applyAsDouble(from);
      double centre = f.applyAsDouble((from + to) / 2);
      double last = f.applyAsDouble(to);
      smooth += shape.slack() > 0 && Double.isFinite(shape.slack()) ? 1 : 0;
      for (int k = 0; k <= 40; k++) {
        double x = k == 40 ? to : from + (to - from) * k / 40;
        double value = f.applyAsDouble(x);
        double t = k / 20.0 - 1;
        double parabola = centre + t * ((last - first) / 2 + t * ((last + first) / 2 - centre));
        // A formula is defined where no part of it is infinite.
        if (parts.stream().allMatch(part -> Double.isFinite(part.applyAsDouble(x)))) {
          assertThat(value >= shape.values().lower() && value <= shape.values().upper())
              .as("the values in trial %d", trial)
              .isTrue();
          assertThat(
                  Math.abs(value - parabola) > shape.slack() + 1e-11 * (1 + shape.values().size()))
              .as("the slack in trial %d", trial)
              .isFalse();
        }
      }
    }
    assertThat(smooth).isGreaterThan(3000);
  }

  @Test
  void theSlackOfACubicIsItsLargestDistanceFromTheParabola() {
    // x³ − x is largest at 1/√3.
    assertThat(W.then(Binary.POWER, 3).over(-1, 1).slack())
        .isCloseTo(2 / (3 * Math.sqrt(3)), within(1e-15));
  }

  @Test
  void aFormulaShowsAWindowThatSamplesMiss() {
    Expression window =
        W.then(Binary.SUBTRACT, 20.3)
            .then(Binary.MULTIPLY, Expression.constant(20.3 + 1e-9).then(Binary.SUBTRACT, W))
            .then(Unary.STEP);
    assertThat(window.over(0, 100).values()).isEqualTo(new Enclosure(0, 1));
    assertThat(window.over(21, 100).values().size()).isZero();
    Expression sampled = Expression.of(w -> w >= 20.3 && w <= 20.3 + 1e-9 ? 1 : 0);
    assertThat(sampled.over(0, 100).values().size()).isZero();
    assertThat(sampled.isEnclosed()).isFalse();
  }

  @Test
  void aPoleIsUnboundedOnlyOnItsOwnSide() {
    Expression inverse = Expression.constant(1).then(Binary.DIVIDE, W);
    assertThat(inverse.over(0, 4).values())
        .isEqualTo(new Enclosure(0.25, Double.POSITIVE_INFINITY));
    assertThat(inverse.over(-4, 0).values().upper()).isEqualTo(-0.25);
    assertThat(inverse.omitting(-1, 1).over(-1, 1).values().size()).isZero();
  }
}
