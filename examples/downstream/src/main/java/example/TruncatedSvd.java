package example;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.mesh.Expansion;

/** Keeps the singular directions of the kernel in which the data stand above their noise. */
public final class TruncatedSvd implements InversionMethod {
  private static final Option<Integer> RANK =
      Option.integer("rank", 1, 1000, "directions kept; else all that stand above the noise");

  /** The signal has ended where two directions in a row are within this many deviations. */
  private static final double NOISE = 3;

  private static final int INTERVALS = 150;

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
    Expansion hats = Expansion.of(problem, 1, INTERVALS).withUnitNorms();
    SingularSystem svd = SingularSystem.of(hats.columns(data, progress));
    double[] amplitudes = svd.project(data.target());
    int rank = options.find(RANK).orElseGet(() -> aboveNoise(amplitudes));
    if (rank > svd.size()) {
      throw new InvalidInputException("rank must be at most " + svd.size() + " for these data");
    }
    Arrays.setAll(amplitudes, k -> k < rank ? amplitudes[k] / svd.value(k) : 0);
    return hats.solution(data, svd.combineRight(amplitudes))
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
