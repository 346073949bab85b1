package example;

import java.util.List;
import org.litinversion.api.Interval;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;

/** A pipeline of our own: the total strength of several multipoles, with its error. */
public final class TotalStrength {
  private TotalStrength() {}

  /** Inverts each multipole's transform up to an energy, adds the results and integrates. */
  public static Step<List<Transform>, Moment> of(Lit lit, double threshold, double end) {
    Step<Transform, Problem> pose = (data, progress) -> Problem.of(data, threshold);
    Step<Transform, Result> one =
        pose.then(Steps.restrict(new Interval(threshold, end)))
            .then(lit.inversion("tsvd").withNoiseBand(20, 1));
    return Steps.each(one).then(Steps.sum()).then(Steps.moment(0));
  }
}
