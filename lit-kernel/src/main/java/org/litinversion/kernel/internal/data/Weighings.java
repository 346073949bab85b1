package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.internal.errors.SampleCovariance;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * How each use weighs a problem's data. All start from the same errors. They differ in what they
 * may approximate: a fit may drop what moves it little, and a bound only what widens it.
 */
public final class Weighings {
  /**
   * No bound or check takes an error for less than this share of its row. Quadrature reaches that,
   * and it keeps the solver of the bounds stable.
   */
  public static final double FLOOR = 1e-7;

  /** The row of a known total weighs this much more than all the data, so that a fit holds it. */
  private static final double TOTAL_WEIGHT = 30;

  private final Problem problem;
  private final Rows rows;

  private Weighings(Problem problem, Rows rows) {
    this.problem = problem;
    this.rows = rows;
  }

  public static Weighings of(Problem problem) {
    return new Weighings(problem, Rows.of(problem));
  }

  public Rows rows() {
    return rows;
  }

  /**
   * For a fit whose regularisation is chosen by a rule: by the covariance, or else by the errors
   * alone and compressed. Any real part follows.
   */
  public Weighing forLeastSquares() {
    double[] values = rows.less(problem.knownLines());
    double[] errors = rows.errors();
    return forAFit(
        byCovariance(rows, values).orElseGet(() -> rows.compressed(values, errors)),
        rows.realPart(problem.knownLines(), errors));
  }

  /**
   * For a fit that weighs its own likelihood. Estimated correlations are whitened, a ripple counts
   * as noise, and dense rows are averaged, which is exact. Of a covariance only the diagonal
   * counts, since such a fit adds noise of its own to it. Any real part follows.
   *
   * <p>It has no units: the rows are shares of the largest, and the kernel is that of a line with
   * the {@linkplain Rows#strength least strength}.
   *
   * @param rippleAsNoise the mean over one σ_I of the white noise that stands for a ripple of size
   *     1
   */
  public Weighing forLikelihood(double rippleAsNoise) {
    double[] errors = rows.errors();
    double[] kept = rows.correlations();
    double[] sizes = rows.ripple().sizes();
    double[] envelope = rows.envelope();
    // A ripple is coherent, so it takes more white noise to hide it the denser the rows are.
    double share =
        rippleAsNoise
            * Math.sqrt(
                rows.ripple().size()
                    * sizes.length
                    * Scales.of(problem).onset()
                    / problem.data().range().length());
    for (int i = 0; i < sizes.length; i++) {
      // Lines also make slow errors where their ripple is faint, so its overall size counts too.
      errors[i] =
          Math.hypot(coherent(errors[i], kept[i]), share * Math.sqrt(sizes[i]) * envelope[i]);
      kept[i] = 0;
    }
    double[] least = new double[errors.length];
    Arrays.setAll(least, i -> coherent(errors[i], kept[i]));
    double height = height();
    double strength = rows.strength();
    double[] weights = Arrays.stream(errors).map(error -> height / error).toArray();
    return forAFit(
        new Weighing(
                rows::column,
                Vectors.scaled(1 / height, rows.less(problem.knownLines())),
                Vectors.scaled(1 / height, errors),
                Whitening.inBlocks(weights, kept, rows.blocks()))
            .perStrength(strength / height),
        rows.realPart(problem.knownLines(), least).map(real -> real.perStrength(strength)));
  }

  /** Independent patterns of error that add up to any covariance, as rows of that weighing. */
  public List<double[]> patterns() {
    double height = height();
    return rows.covariance().stream()
        .flatMap(matrix -> Arrays.stream(matrix.patterns()))
        .map(pattern -> Vectors.scaled(1 / height, pattern))
        .toList();
  }

  private double height() {
    return Vectors.largest(rows.values());
  }

  /** The independent error that leaves the mean of many rows as uncertain as a correlated one. */
  private static double coherent(double error, double kept) {
    return error * Math.sqrt((1 + kept) / (1 - kept));
  }

  private Weighing forAFit(Weighing main, Optional<Weighing> real) {
    Weighing all = real.map(main::followedBy).orElse(main);
    if (Vectors.norm(all.target()) == 0) {
      throw new InvalidInputException(
          "nothing is left of the transform once the known lines are subtracted");
    }
    return all.endingAt(Scales.of(problem).end());
  }

  /** The row of any known total, less the known lines, with a weight that makes a fit hold it. */
  public Optional<Weighing> totalBeside(Weighing data) {
    return problem.total().stream()
        .mapToObj(
            total ->
                Weighing.ofTotal(
                        lessKnownLines(total),
                        Math.max(rows.strength(), Math.abs(total))
                            / (TOTAL_WEIGHT * Vectors.norm(data.target())))
                    .endingAt(Scales.of(problem).end()))
        .findAny();
  }

  private double lessKnownLines(double total) {
    return total - problem.knownLines().stream().mapToDouble(Line::strength).sum();
  }

  /**
   * For bounds: with every correlation, and with any known total as an exact row. The truth lies
   * within the χ² of this confidence.
   */
  public Weighing forBounds(double confidence) {
    double[] values = rows.less(problem.knownLines());
    Weighing data =
        bySamples(values, confidence)
            .or(() -> byCovariance(rows, values))
            .orElseGet(
                () ->
                    Vectors.largest(rows.correlations()) > 0
                        ? ofSome(rows.spaced(), values)
                        : rows.compressed(values, flooredErrors()));
    if (problem.total().isEmpty()) {
      return data;
    }
    double total = problem.total().getAsDouble();
    return data.followedBy(exactTotal(lessKnownLines(total), Math.abs(total)));
  }

  /** The row of a total that is exact to the floor times some size. */
  public static Weighing exactTotal(double total, double size) {
    return Weighing.ofTotal(total, Math.max(Double.MIN_NORMAL, FLOOR * size));
  }

  /** For the χ² of some rows, with their known lines. Leaving rows out leaves a true χ². */
  public Weighing forChecks(int[] taken) {
    return ofSome(taken, rows.values());
  }

  private Optional<Weighing> bySamples(double[] values, double confidence) {
    if (problem.data().samples().isEmpty()) {
      return Optional.empty();
    }
    double[][] matrix =
        Arrays.stream(problem.data().covariance().orElseThrow())
            .map(double[]::clone)
            .toArray(double[][]::new);
    double[] floor = Vectors.scaled(FLOOR, rows.envelope());
    for (int i = 0; i < floor.length; i++) {
      matrix[i][i] += floor[i] * floor[i];
    }
    return Optional.of(
        new SampledRows(
                rows::column,
                values,
                new SampleCovariance(matrix, problem.data().samples().getAsInt()))
            .weighing(SampledRows.energies(problem), confidence));
  }

  /** The factor on the limit of a check, since errors from few samples may be far too small. */
  public double widening() {
    return SampleCovariance.widening(problem.data());
  }

  /** The error of each row, as bounds and checks take it. */
  public double[] flooredErrors() {
    double[] errors = rows.errors();
    double[] envelope = rows.envelope();
    Arrays.setAll(errors, i -> Math.max(errors[i], FLOOR * envelope[i]));
    return errors;
  }

  private Weighing ofSome(int[] taken, double[] all) {
    Rows few = rows.select(taken);
    double[] values = Vectors.select(all, taken);
    return byCovariance(few, values)
        .orElseGet(
            () -> {
              // The correlations between the rows that are left out multiply.
              double[] each = rows.correlations();
              double[] kept = new double[taken.length];
              for (int k = 1; k < kept.length; k++) {
                kept[k] =
                    Arrays.stream(each, taken[k - 1] + 1, taken[k] + 1).reduce(1, (a, b) -> a * b);
              }
              double[] errors = Vectors.select(flooredErrors(), taken);
              return new Weighing(few::column, values, errors, Whitening.of(errors, kept));
            });
  }

  private static Optional<Weighing> byCovariance(Rows rows, double[] values) {
    return rows.covariance()
        .map(matrix -> new Weighing(rows::column, values, matrix.diagonal(), Whitening.of(matrix)));
  }
}
