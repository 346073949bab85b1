package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.errors.Masking;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.errors.RowCompression;
import org.litinversion.kernel.internal.linear.Vectors;

/** The rows of a table of L. */
record TableRows(Transform table, DataErrors found) implements Rows {
  @Override
  public Data data() {
    return table;
  }

  @Override
  public double[] values() {
    return table.values();
  }

  @Override
  public double[] column(double omega) {
    return KernelShape.column(table, omega);
  }

  @Override
  public double[] envelope() {
    return Envelope.of(table);
  }

  @Override
  public double strength() {
    return Vectors.largest(table.values()) / KernelShape.peak(table);
  }

  /** |L| over the kernel's area, taken as π σ_I times its peak. That tends to R as σ_I → 0. */
  @Override
  public Response blurred(List<Line> known) {
    Transform sharpest = table.withValues(less(known)).byWidth().get(0);
    double area = Math.PI * sharpest.sigmaI() * KernelShape.peak(sharpest);
    Curve curve =
        Curve.of(
            sharpest.sigmaR(), Arrays.stream(Envelope.of(sharpest)).map(l -> l / area).toArray());
    Interval range = sharpest.range();
    return omega -> curve.at(Math.min(range.to(), Math.max(range.from(), omega)));
  }

  @Override
  public double[] errors() {
    // A fit that cannot follow a ripple gains nothing from weights that jump with the last digit.
    Function<Noise, double[]> chosen = ripple().size() > 0 ? Noise::evenErrors : Noise::errors;
    return found.noises().stream().map(chosen).flatMapToDouble(Arrays::stream).toArray();
  }

  @Override
  public boolean areStated() {
    return found.areStated();
  }

  @Override
  public double[] correlations() {
    return found.correlations();
  }

  @Override
  public double correlationLength() {
    return found.noises().get(0).length();
  }

  @Override
  public double meanCorrelation() {
    Transform first = table.byWidth().get(0);
    double length = correlationLength() * first.sigmaI();
    return length == 0 ? 0 : Math.exp(-first.range().length() / (first.size() - 1) / length);
  }

  @Override
  public Optional<Covariance> covariance() {
    return found.covariance();
  }

  @Override
  public Ripple ripple() {
    return found.ripple();
  }

  /** If the trusted range ends before the rows begin, the first counts. */
  @Override
  public int[] counted(Interval trusted) {
    int[] kept = Masking.unmasked(table);
    double first = Arrays.stream(kept).mapToDouble(table::sigmaR).min().orElseThrow();
    double last = Math.max(trusted.to(), first) + 1e-9 * table.sigmaI();
    return Arrays.stream(kept).filter(i -> table.sigmaR(i) <= last).toArray();
  }

  @Override
  public Rows select(int[] taken) {
    return Rows.of(table.withoutRealPart().select(i -> Arrays.binarySearch(taken, i) >= 0));
  }

  @Override
  public int[] spaced() {
    double[] kept = correlations();
    IntStream.Builder taken = IntStream.builder();
    for (int i = 0, last = 0; i < kept.length; i++) {
      if (kept[i] == 0
          || table.sigmaR(i) - table.sigmaR(last) > RowCompression.closest(table.sigmaI(i))) {
        taken.add(i);
        last = i;
      }
    }
    return taken.build().toArray();
  }

  @Override
  public int[] blocks() {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 1, first = 0; i < table.size(); i++) {
      double length = RowCompression.closest(table.sigmaI(i));
      // Whitening treats the first row of a width unlike the others, so it stays alone.
      boolean alone = first == 0 || table.sigmaI(first) != table.sigmaI(first - 1);
      if (alone
          || table.sigmaI(i) != table.sigmaI(first)
          || (1 + Envelope.MARGIN) * (table.sigmaR(i) - table.sigmaR(first)) > length) {
        starts.add(i);
        first = i;
      }
    }
    return starts.add(table.size()).build().toArray();
  }

  @Override
  public Weighing compressed(double[] values, double[] errors) {
    return weighed(RowCompression.of(table.withValues(values).withErrors(errors)));
  }

  private static Weighing weighed(Transform rows) {
    return Weighing.of(
        omega -> KernelShape.column(rows, omega), rows.values(), rows.errors().orElseThrow());
  }

  /** It counts only up to a constant in G. */
  @Override
  public Optional<Weighing> realPart(List<Line> known, double[] least) {
    return table
        .realPart()
        // A constant is fitted anyway, so it says nothing, and has no size to take errors from.
        .filter(
            real ->
                real.byWidth().stream()
                    .allMatch(part -> Arrays.stream(part.values()).distinct().count() > 1))
        .map(
            real -> {
              double[] errors = DataErrors.ofRealPart(table);
              Arrays.setAll(errors, i -> Math.max(errors[i], least[i]));
              return lessAConstant(
                  RowCompression.of(real.withValues(Rows.of(real).less(known)).withErrors(errors)));
            });
  }

  private static Weighing lessAConstant(Transform real) {
    Weighing plain = weighed(real);
    double[] errors = plain.errors();
    double[] constant = new double[errors.length];
    Arrays.setAll(constant, i -> errors[0] / errors[i] * real.sigmaI() / real.sigmaI(i));
    return plain.whitenedBy(
        plain.whitening().blindTo(Vectors.scaled(1 / Vectors.norm(constant), constant)));
  }
}
