package org.litinversion.app.internal.options;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Samples;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flags about Monte Carlo samples, in a file or behind a covariance. */
public final class SampleOptions {
  @CommandLine.Option(
      names = "--tau",
      paramLabel = "FROM:TO:STEP",
      description = "The imaginary times of the columns of samples.")
  @Nullable String tau;

  @CommandLine.Option(
      names = "--samples",
      paramLabel = "N",
      description = "The covariance was estimated from N independent samples.")
  @Nullable Integer count;

  /** Refuses the flags that have no use with or without a file of samples and a covariance. */
  public void check(boolean fromSamples, boolean covariance) {
    Arguments.refuse(!fromSamples && tau != null, "--tau", "without --from samples");
    Arguments.refuse(fromSamples && covariance, "--covariance", "on samples, which give their own");
    Arguments.refuse(!covariance && count != null, "--samples", "without --covariance");
    if (count != null && count < 2) {
      throw new InvalidInputException("--samples must be at least 2, not " + count);
    }
  }

  /** With any number of samples that the flag states of the covariance. */
  public ImaginaryTime counted(ImaginaryTime data) {
    return count == null ? data : data.withCovariance(data.covariance().orElseThrow(), count);
  }

  /** The same for a table of L. */
  public Transform counted(Transform data) {
    return count == null ? data : data.withCovariance(data.covariance().orElseThrow(), count);
  }

  /** The correlator of a table of samples. */
  public ImaginaryTime correlator(
      Table table,
      TimeKernel kernel,
      @Nullable String sigmaR,
      Optional<Interval> used,
      Input input) {
    Arguments.refuse(sigmaR != null, "--sigma-r", "in imaginary time");
    Averaged found = average(table, "--tau", tau, used, input);
    return kernel
        .of(found.grid, found.samples.mean())
        .withCovariance(found.samples.covariance(), found.samples.independent());
  }

  /** The transform of a table of samples, under the Lorentz kernel. */
  public Transform transform(
      Table table,
      Optional<Double> width,
      @Nullable String sigmaR,
      Optional<Interval> used,
      Input input) {
    Arguments.refuse(tau != null, "--tau", "without --kernel laplace or thermal");
    double sigmaI =
        SourceOptions.width(table, width.orElse(null), input)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "samples of L need --sigma-i and --sigma-r; those in imaginary time need"
                            + " --tau, and --kernel laplace or thermal"));
    Averaged found = average(table, "--sigma-r", sigmaR, used, input);
    return Transform.of(found.grid, sigmaI, found.samples.mean())
        .withCovariance(found.samples.covariance(), found.samples.independent());
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Averaged(double[] grid, Samples samples) {}

  /** Columns that are not used are left out first, so they may be constant. */
  private static Averaged average(
      Table table, String flag, @Nullable String text, Optional<Interval> used, Input input) {
    if (text == null) {
      throw new InvalidInputException(
          "samples need "
              + flag
              + " FROM:TO:STEP, with a point for each of their "
              + table.width()
              + " columns");
    }
    double[] grid = Arguments.range(flag, text);
    if (grid.length != table.width()) {
      throw new InvalidInputException(
          "a sample has %d values, but %s %s has %d points. Each row must be one sample; --columns picks its values"
              .formatted(table.width(), flag, text, grid.length));
    }
    int[] kept =
        IntStream.range(0, grid.length)
            .filter(i -> used.isEmpty() || used.get().contains(grid[i]))
            .toArray();
    if (kept.length < 2) {
      throw new InvalidInputException(
          "fewer than two points of " + flag + " " + text + " are in use");
    }
    Samples samples = table.columns(Arrays.stream(kept).map(i -> i + 1).toArray()).samples();
    input.note("samples", describe(samples));
    input.warnings.addAll(samples.warnings());
    return new Averaged(Arrays.stream(kept).mapToDouble(i -> grid[i]).toArray(), samples);
  }

  private static String describe(Samples samples) {
    return samples.count()
        + ", with an autocorrelation time of "
        + Words.brief(samples.autocorrelationTime())
        + " (0.5 if independent); "
        + (samples.binSize() == 1 ? "not binned" : "in bins of " + samples.binSize())
        + "; their covariance counts as that of "
        + samples.independent()
        + " independent ones";
  }
}
