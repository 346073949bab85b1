package org.litinversion.app.internal.options;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flags that ask {@code transform} for other rows than those of L. */
public final class RowOptions {
  /** As many as a file has rows. */
  private static final int MOST_MOMENTS = 1_000_001;

  @CommandLine.Option(
      names = "--tau",
      paramLabel = "FROM:TO:STEP",
      description = "The times of a correlator, under --kernel laplace or thermal.")
  @Nullable String tau;

  @CommandLine.Option(
      names = "--moments",
      paramLabel = "N",
      description = "Make N Chebyshev moments on the --interval.")
  @Nullable Integer moments;

  /** Whether they ask for any. Flags that contradict them are refused. */
  public boolean check(SourceOptions source, boolean width) {
    Arguments.refuse(
        moments == null && source.interval.given().isPresent(), "--interval", "without --moments");
    Arguments.refuse(
        tau != null && !source.kernel.isInTime(), "--tau", "without --kernel laplace or thermal");
    if (moments == null && !source.kernel.isInTime()) {
      return false;
    }
    String circumstance = moments == null ? "in imaginary time" : "on Chebyshev moments";
    Arguments.refuse(width, "--sigma-i", circumstance);
    Arguments.refuse(source.sigmaR != null, "--sigma-r", circumstance);
    if (moments != null) {
      source.kernel.refuse(circumstance);
      if (moments < 2 || moments > MOST_MOMENTS) {
        throw new InvalidInputException(
            "--moments must be from 2 to " + MOST_MOMENTS + ", not " + moments);
      }
    }
    return true;
  }

  /** The data that they ask for, with the values that a function gives those rows. */
  public Data data(
      SourceOptions source, Table table, Input input, Function<Data, double[]> values) {
    Integer count = moments;
    if (count != null) {
      Interval interval = source.interval.of(table, input);
      return ChebyshevMoments.of(
          interval, values.apply(ChebyshevMoments.of(interval, new double[count])));
    }
    if (tau == null) {
      throw new InvalidInputException("a correlator needs --tau FROM:TO:STEP");
    }
    TimeKernel kernel = source.kernel.inTime(table, input).orElseThrow();
    double[] times = Arguments.range("--tau", tau);
    return kernel.of(times, values.apply(kernel.of(times, new double[times.length])));
  }
}
