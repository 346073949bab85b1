package org.litinversion.report.internal.charts;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;

/**
 * Brings an axis to numbers near 1, so that its labels are short in any unit.
 *
 * @param range the axis's own, in those numbers
 * @param decades whether the ticks are whole powers of ten
 */
record Scale(String label, DoubleUnaryOperator map, Optional<Interval> range, boolean decades) {
  static Scale of(Figure.Axis axis, Stream<double[]> values) {
    if (axis.logarithmic()) {
      // A shorter axis might hold no whole power of ten.
      boolean decades = axis.range().filter(range -> range.to() >= 100 * range.from()).isPresent();
      return of(axis, (decades ? "" : "log₁₀ ") + axis.label(), Math::log10, decades);
    }
    double largest =
        axis.range()
            .map(range -> DoubleStream.of(range.from(), range.to()))
            .orElseGet(() -> values.flatMapToDouble(Arrays::stream))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    int power = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
    return power >= -3 && power <= 4
        ? of(axis, axis.label(), value -> value, false)
        : of(
            axis,
            axis.label() + ", in units of " + powerOfTen(power),
            value -> value / Math.pow(10, power),
            false);
  }

  private static Scale of(
      Figure.Axis axis, String label, DoubleUnaryOperator map, boolean decades) {
    return new Scale(
        label,
        map,
        axis.range().map(r -> new Interval(map.applyAsDouble(r.from()), map.applyAsDouble(r.to()))),
        decades);
  }

  static String powerOfTen(long power) {
    StringBuilder text = new StringBuilder("10");
    String.valueOf(power)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }

  double[] apply(double[] values) {
    return Arrays.stream(values).map(map).toArray();
  }
}
