package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.stored.RecordedData;
import org.litinversion.kernel.internal.data.Rows;

/**
 * The rows of all parts of a sum, one after the other. Data of other kinds than tables have no
 * kernel in common in which the sum could be shown.
 */
final class StackedRows {
  private StackedRows() {}

  static Data of(List<Problem> parts) {
    double[] values = all(parts, part -> part.data().values());
    double[] energies =
        Arrays.stream(all(parts, part -> Scales.of(part).steps(1))).sorted().distinct().toArray();
    double[] finest = Arrays.stream(energies).map(omega -> finest(parts, omega)).toArray();
    return new RecordedData(
        "stacked",
        Map.of(),
        "row",
        IntStream.rangeClosed(1, values.length).asDoubleStream().toArray(),
        values,
        Optional.of(
            all(parts, part -> part.data().errors().orElseGet(() -> Rows.of(part).errors()))),
        Optional.empty(),
        OptionalInt.empty(),
        Optional.empty(),
        new Interval(energies[0], energies[energies.length - 1]),
        Curve.of(energies, finest));
  }

  private static double[] all(List<Problem> parts, Function<Problem, double[]> column) {
    return parts.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double finest(List<Problem> parts, double omega) {
    return parts.stream()
        .filter(part -> part.span().contains(omega))
        .mapToDouble(part -> Scales.of(part).at(omega))
        .min()
        .orElseThrow();
  }
}
