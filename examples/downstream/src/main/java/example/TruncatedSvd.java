package example;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.Vectors;
import org.litinversion.kernel.WeightedData;

/** Keeps the singular directions of the kernel in which the data stand above their noise. */
public final class TruncatedSvd implements InversionMethod {
  private static final Option<Integer> RANK =
      Option.integer("rank", 1, 1000, "directions kept; else all that stand above the noise");

  /** The signal has ended where two directions in a row are within this many deviations. */
  private static final double NOISE = 3;

  private static final int POINTS = 301;

  @Override
  public String name() {
    return "tsvd";
  }

  @Override
  public String summary() {
    return "Truncated singular value decomposition";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RANK);
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    progress.report(0);
    WeightedData data = WeightedData.of(problem);
    Interval span = problem.span();
    double width = problem.transform().sigmaI();
    Grid grid = Grid.trapezoid(span.from(), span.to() + 2 * width, POINTS);

    // One column for each node, then one for each pole; the weights make the norm that of R².
    double[] scales = Arrays.copyOf(grid.weights(), POINTS + problem.poles().size());
    Arrays.setAll(scales, j -> Math.sqrt(j < POINTS ? scales[j] : span.length()));
    double[][] columns = new double[scales.length][];
    for (int j = 0; j < columns.length; j++) {
      double omega = j < POINTS ? grid.node(j) : problem.poles().get(j - POINTS);
      columns[j] = Vectors.scaled(scales[j], data.column(omega));
    }
    SingularSystem svd = SingularSystem.of(columns);
    double[] amplitudes = svd.project(data.target());
    int rank = options.find(RANK).orElseGet(() -> aboveNoise(amplitudes));
    if (rank > svd.size()) {
      throw new InvalidInputException("rank must be at most " + svd.size() + " for these data");
    }
    Arrays.setAll(amplitudes, k -> k < rank ? amplitudes[k] / svd.value(k) : 0);
    double[] strengths = svd.combineRight(amplitudes);
    Arrays.setAll(strengths, j -> strengths[j] * scales[j]);

    double[] values = new double[POINTS];
    Arrays.setAll(values, j -> strengths[j] / grid.weight(j));
    return Solution.of(Curve.of(grid.nodes(), values), span.shortenedBy(width))
        .endingAt(grid.node(POINTS - 1))
        .withLines(data.lines(strengths))
        .withSetting("rank", rank, options.has(RANK) ? "given" : "the rest is noise")
        .withRepeatOptions(Options.of("rank", rank));
  }

  private static int aboveNoise(double[] amplitudes) {
    int rank = 1;
    while (rank + 1 < amplitudes.length
        && Math.max(Math.abs(amplitudes[rank]), Math.abs(amplitudes[rank + 1])) > NOISE) {
      rank++;
    }
    return rank;
  }
}
