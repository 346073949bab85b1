package example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.litinversion.api.Band;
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

/** Keeps the singular directions of the kernel in which the data stand above their error. */
public final class TruncatedSvd implements InversionMethod {
  private static final Option<Integer> RANK =
      Option.integer("rank", 1, 1000, "directions kept; else all that stand above the error");

  /** The signal has ended where two directions in a row are within this many deviations. */
  private static final double NOISE = 3;

  /** The mesh cannot follow data more closely than this share of them. */
  private static final double MESH = 1e-10;

  /** Each direction that is left out holds about this share of what the one before holds. */
  private static final double DECAY = 0.95;

  private static final int INTERVALS = 150;
  private static final int DRAWS = 48;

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
    Expansion splines = Expansion.of(problem, 3, INTERVALS).withUnitNorms();
    SingularSystem svd = SingularSystem.of(splines.columns(data, progress));
    double[] amplitudes = svd.project(data.target());
    double error = error(data);
    int rank = options.find(RANK).orElseGet(() -> aboveError(amplitudes, error));
    if (rank > svd.size()) {
      throw new InvalidInputException("rank must be at most " + svd.size() + " for these data");
    }
    double[] kept = new double[svd.size()];
    Arrays.setAll(kept, k -> k < rank ? amplitudes[k] / svd.value(k) : 0);
    Solution solution = splines.solution(data, svd.combineRight(kept));
    List<Band.Draw> draws = new ArrayList<>();
    for (double[] drawn : draws(kept, rank, svd, error)) {
      double[] unknowns = svd.combineRight(drawn);
      draws.add(new Band.Draw(splines.response(unknowns), data.lines(unknowns)));
    }
    return solution
        .withBand(Band.around(solution.continuum(), Band.Kind.NOISE_AND_BIAS, draws))
        .withSetting("rank", rank, options.has(RANK) ? "given" : "the rest is noise or ripple")
        .withRepeatOptions(Options.of("rank", rank));
  }

  /** The error of one weighted row: 1 for noise, and far more for a ripple or for exact data. */
  private static double error(WeightedData data) {
    double whole = data.expectedResidual();
    double share = data.misfit(whole);
    return whole * Math.max(1, MESH / share) / Math.sqrt(data.size());
  }

  private static int aboveError(double[] amplitudes, double error) {
    int rank = 1;
    while (rank + 1 < amplitudes.length
        && Math.max(Math.abs(amplitudes[rank]), Math.abs(amplitudes[rank + 1])) > NOISE * error) {
      rank++;
    }
    return rank;
  }

  /** The kept directions vary by their error. The others may hold what the data cannot show. */
  private static double[][] draws(double[] kept, int rank, SingularSystem svd, double error) {
    double hidden = NOISE * error / svd.value(rank - 1);
    double[] spread = new double[kept.length];
    Arrays.setAll(
        spread, k -> k < rank ? error / svd.value(k) : hidden * Math.pow(DECAY, k - rank));
    Random random = new Random(1);
    double[][] draws = new double[DRAWS][kept.length];
    for (double[] drawn : draws) {
      Arrays.setAll(drawn, k -> kept[k] + spread[k] * random.nextGaussian());
    }
    return draws;
  }
}
