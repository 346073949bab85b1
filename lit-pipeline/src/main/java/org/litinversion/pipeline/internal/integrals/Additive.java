package org.litinversion.pipeline.internal.integrals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.litinversion.api.Result;

/** A continuum that is a sum of results, whose integrals are taken part by part. */
public interface Additive {
  List<Result> parts();

  /** The error of a sum whose terms have these errors. */
  double error(DoubleStream errors);

  /** The factors by which independent terms with these errors grow, so as to give that error. */
  double[] enlargements(double[] errors);
}
