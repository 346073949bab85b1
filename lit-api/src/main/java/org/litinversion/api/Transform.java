package org.litinversion.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.internal.Limit;

/**
 * Values of L(σ_R, σ_I) = ∫ dω R(ω) K(ω, σ_R, σ_I), by default with the Lorentzian K = 1/((ω −
 * σ_R)² + σ_I²) and no prefactor, and their errors where known. Rows are ordered by σ_I, then by
 * σ_R. Arrays are copied on the way in and out.
 */
public final class Transform implements Data {
  private final double[] sigmaR;
  private final double[] sigmaI;
  private final double[] values;
  private final double @Nullable [] errors;
  private final double @Nullable [][] covariance;
  private final OptionalInt samples;
  private final Interval range;
  private final boolean exact;
  private final Kernel kernel;
  private final double @Nullable [] real;

  private Transform(
      double[] sigmaR,
      double[] sigmaI,
      double[] values,
      double @Nullable [] errors,
      double @Nullable [][] covariance,
      OptionalInt samples,
      boolean exact,
      Kernel kernel,
      double @Nullable [] real) {
    Require.that(sigmaR.length > 0, "a transform needs points");
    Limit.ROWS.require(sigmaR.length, InvalidInputException::new);
    Require.that(
        real == null
            || (covariance == null
                && (kernel == StandardKernel.LORENTZ || kernel == StandardKernel.MIRROR)),
        "a real part needs the Lorentz or the mirror kernel, and no covariance");
    this.kernel = kernel;
    this.real = real;
    this.exact = exact;
    this.sigmaR = sigmaR;
    this.sigmaI = sigmaI;
    this.values = values;
    this.errors = errors;
    this.covariance = covariance;
    this.samples = samples;
    var extremes = Arrays.stream(sigmaR).summaryStatistics();
    range = new Interval(extremes.getMin(), extremes.getMax());
  }

  private Transform with(double @Nullable [] newErrors, boolean isExact) {
    return new Transform(
        sigmaR, sigmaI, values, newErrors, null, OptionalInt.empty(), isExact, kernel, real);
  }

  /** Finite values at ascending σ_R and one width σ_I &gt; 0. */
  public static Transform of(double[] sigmaR, double sigmaI, double[] values) {
    Require.that(Require.finite(sigmaI, "sigma_I") > 0, "sigma_I must be positive, not " + sigmaI);
    Limit.ROWS.require(sigmaR.length, InvalidInputException::new);
    double[] positions = Require.finiteCopy(sigmaR, sigmaR.length, "sigma_R");
    Require.ascending(positions, "sigma_R");
    double[] widths = new double[positions.length];
    Arrays.fill(widths, sigmaI);
    return new Transform(
        positions,
        widths,
        Require.finiteCopy(values, positions.length, "L"),
        null,
        null,
        OptionalInt.empty(),
        false,
        Kernel.LORENTZ,
        null);
  }

  /**
   * Independent transforms of one response at different widths, as one. Either all have errors or
   * none has.
   */
  public static Transform join(List<Transform> parts) {
    Require.that(!parts.isEmpty(), "there are no transforms to join");
    List<Transform> sorted =
        parts.stream().sorted(Comparator.comparingDouble(t -> t.sigmaI[0])).toList();
    for (int k = 1; k < sorted.size(); k++) {
      Transform before = sorted.get(k - 1);
      Transform part = sorted.get(k);
      Require.that(
          part.sigmaI[0] > before.sigmaI[before.size() - 1],
          "transforms that are joined need different sigma_I, but two reach " + part.sigmaI[0]);
      Require.that(
          (part.errors == null) == (before.errors == null),
          "either all of the joined transforms have errors or none has");
      Require.that(
          part.kernel.equals(before.kernel) && (part.real == null) == (before.real == null),
          "transforms that are joined need one kernel, and a real part in all or in none");
    }
    Function<Function<Transform, double[]>, double[]> all =
        column -> sorted.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
    double[] errors =
        sorted.get(0).errors == null ? null : all.apply(t -> t.errors().orElseThrow());
    return new Transform(
        all.apply(t -> t.sigmaR),
        all.apply(t -> t.sigmaI),
        all.apply(t -> t.values),
        errors,
        blockDiagonal(sorted),
        sorted.stream().flatMapToInt(t -> t.samples.stream()).min(),
        sorted.stream().allMatch(t -> t.exact),
        sorted.get(0).kernel,
        sorted.get(0).real == null ? null : all.apply(t -> t.realPart().orElseThrow().values));
  }

  private static double @Nullable [][] blockDiagonal(List<Transform> parts) {
    if (parts.stream().allMatch(t -> t.covariance == null)) {
      return null;
    }
    int size = parts.stream().mapToInt(Transform::size).sum();
    Limit.COVARIANCE_ROWS.require(size, InvalidInputException::new);
    double[][] matrix = new double[size][size];
    int offset = 0;
    for (Transform part : parts) {
      double[] errors = part.errors().orElseThrow();
      for (int i = 0; i < errors.length; i++) {
        matrix[offset + i][offset + i] = errors[i] * errors[i];
        if (part.covariance != null) {
          System.arraycopy(part.covariance[i], 0, matrix[offset + i], offset, errors.length);
        }
      }
      offset += errors.length;
    }
    return matrix;
  }

  /** These values with positive standard deviations, in place of any earlier errors. */
  public Transform withErrors(double[] deviations) {
    double[] copy = Require.finiteCopy(deviations, size(), "the error of L");
    Require.that(Arrays.stream(copy).allMatch(e -> e > 0), "the errors of L must all be positive");
    return with(copy, false);
  }

  /**
   * These values declared exact to their last digit, in place of any earlier errors. None of their
   * structure is then taken for the ripple of a finite basis, or for noise if the rows are sparse.
   */
  public Transform asExact() {
    return with(null, true);
  }

  /** These values as the transform under another kernel. */
  public Transform withKernel(Kernel other) {
    return new Transform(
        sigmaR,
        sigmaI,
        values,
        errors,
        covariance,
        samples,
        exact,
        Objects.requireNonNull(other),
        real);
  }

  /** The kernel. */
  public Kernel kernel() {
    return kernel;
  }

  /**
   * With Re G/σ_I at each row as further data, where G(z) = ∫ dω R(ω)/(ω − z) and L = Im G/σ_I. It
   * counts only up to a constant in G, such as distant strength or a subtraction gives. Under the
   * mirror kernel, G(z) has the further term G(−z).
   */
  public Transform withRealPart(double[] realOverSigmaI) {
    return new Transform(
        sigmaR,
        sigmaI,
        values,
        errors,
        covariance,
        samples,
        exact,
        kernel,
        Require.finiteCopy(realOverSigmaI, size(), "Re G"));
  }

  /** These values alone. */
  public Transform withoutRealPart() {
    return new Transform(sigmaR, sigmaI, values, errors, covariance, samples, exact, kernel, null);
  }

  /** Re G/σ_I as a transform with a kernel of its own, where it was given. */
  public Optional<Transform> realPart() {
    Kernel own =
        kernel == StandardKernel.MIRROR ? StandardKernel.REAL_MIRROR : StandardKernel.REAL_LORENTZ;
    return Optional.ofNullable(real)
        .map(
            rows ->
                new Transform(
                    sigmaR, sigmaI, rows, null, null, OptionalInt.empty(), exact, own, null));
  }

  /** Whether the values were declared exact. */
  public boolean isExact() {
    return exact;
  }

  /**
   * These values with a symmetric covariance matrix. It may be singular; its diagonal is positive.
   */
  public Transform withCovariance(double[][] matrix) {
    return withCovariance(matrix, OptionalInt.empty());
  }

  /** The same for a covariance of the values that was estimated from some independent samples. */
  public Transform withCovariance(double[][] matrix, int count) {
    return withCovariance(matrix, DataChecks.samples(count));
  }

  private Transform withCovariance(double[][] matrix, OptionalInt count) {
    double[][] copy = DataChecks.symmetric(matrix, axis(), sigmaR);
    double[] deviations = new double[size()];
    Arrays.setAll(deviations, i -> Math.sqrt(copy[i][i]));
    return new Transform(sigmaR, sigmaI, values, deviations, copy, count, false, kernel, real);
  }

  /** Other values at the same points, with the same errors, kernel and real part. */
  @Override
  public Transform withValues(double[] newValues) {
    double[] copy = Require.finiteCopy(newValues, size(), "L");
    return new Transform(sigmaR, sigmaI, copy, errors, covariance, samples, exact, kernel, real);
  }

  /** Values and errors multiplied by a positive factor. */
  public Transform times(double factor) {
    Require.that(factor > 0, "the factor must be positive, not " + factor);
    Transform scaled =
        (real == null ? this : withRealPart(times(real, factor))).withValues(times(values, factor));
    if (covariance != null) {
      return scaled.withCovariance(
          Arrays.stream(covariance)
              .map(row -> times(times(row, factor), factor))
              .toArray(double[][]::new),
          samples);
    }
    return errors == null ? scaled : scaled.withErrors(times(errors, factor));
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** The rows whose index passes the test; at least one must. */
  public Transform select(IntPredicate keep) {
    int[] rows = IntStream.range(0, size()).filter(keep).toArray();
    double[][] matrix = covariance;
    return new Transform(
        pick(sigmaR, rows),
        pick(sigmaI, rows),
        pick(values, rows),
        errors == null ? null : pick(errors, rows),
        matrix == null
            ? null
            : Arrays.stream(rows).mapToObj(i -> pick(matrix[i], rows)).toArray(double[][]::new),
        samples,
        exact,
        kernel,
        real == null ? null : pick(real, rows));
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
  }

  /** The rows with σ_R in a range. */
  public Transform restrict(Interval range) {
    return select(i -> range.contains(sigmaR[i]));
  }

  /** One transform for each width, the narrowest first. */
  public List<Transform> byWidth() {
    if (sigmaI[0] == sigmaI[size() - 1]) {
      return List.of(this);
    }
    return Arrays.stream(sigmaI)
        .distinct()
        .mapToObj(width -> select(i -> sigmaI[i] == width))
        .toList();
  }

  /** The number of rows. */
  public int size() {
    return values.length;
  }

  /** σ_R of every row. */
  public double[] sigmaR() {
    return sigmaR.clone();
  }

  /** σ_R of one row. */
  public double sigmaR(int row) {
    return sigmaR[row];
  }

  /** The smallest width, which is the only one unless transforms were joined. */
  public double sigmaI() {
    return sigmaI[0];
  }

  /** σ_I of one row. */
  public double sigmaI(int row) {
    return sigmaI[row];
  }

  /** L of every row. */
  @Override
  public double[] values() {
    return values.clone();
  }

  /** L of one row. */
  public double value(int row) {
    return values[row];
  }

  /** The standard deviations, stated or from the covariance's diagonal. */
  @Override
  public Optional<double[]> errors() {
    return Optional.ofNullable(errors).map(double[]::clone);
  }

  /** Whether a full covariance matrix was given. */
  public boolean hasCovariance() {
    return covariance != null;
  }

  /** The covariance matrix, where one was given. */
  @Override
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(covariance)
        .map(rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
  }

  @Override
  public OptionalInt samples() {
    return samples;
  }

  /** From the smallest σ_R to the largest. */
  @Override
  public Interval range() {
    return range;
  }

  /** The label of the kernel. */
  @Override
  public String kind() {
    return kernel.label();
  }

  /** K(ω, σ_R, σ_I) of every row, without any real part. */
  @Override
  public double[] ofLine(double omega) {
    double[] line = new double[size()];
    for (int i = 0; i < line.length; i++) {
      line[i] = kernel.at(omega, sigmaR[i], sigmaI[i]);
    }
    return line;
  }

  /** The smallest σ_I, at every energy. */
  @Override
  public double resolution(double omega) {
    return sigmaI();
  }

  /** σ_R of every row. */
  @Override
  public double[] positions() {
    return sigmaR();
  }

  @Override
  public String axis() {
    return "sigma_R";
  }
}
