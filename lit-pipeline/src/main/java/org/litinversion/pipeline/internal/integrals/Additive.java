package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.litinversion.api.Result;
import org.litinversion.api.internal.stored.Summed;

/** A continuum that is a sum of results, whose integrals are taken part by part. */
public interface Additive extends Summed {
  List<Result> parts();

  /** The error of a sum whose terms have these errors. */
  double error(DoubleStream errors);

  @Override
  default List<Result> summands() {
    return parts();
  }

  /**
   * The factors by which independent terms with these errors grow, so as to give the error of a
   * sum. For linear addition error i is divided by √p_i, with Σ p_i = 1: then Σ σ_i²/p_i ≥ (Σ
   * σ_i)², with equality for p_i ∝ σ_i.
   */
  static double[] enlargements(Summed sum, double[] errors) {
    double all = Arrays.stream(errors).sum();
    return Arrays.stream(errors)
        .map(error -> !sum.independent() && error > 0 ? Math.sqrt(all / error) : 1)
        .toArray();
  }
}
