package org.litinversion.pipeline;

import java.util.Arrays;
import java.util.function.Function;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Interpolation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.diagnosis.NoiseBand;

/** Interpolates a table to other σ_R, with its errors. */
final class Resampling {
  private Resampling() {}

  static Transform of(Transform data, double[] points) {
    return Transform.join(
        withEstimatedErrors(data).byWidth().stream().map(part -> resample(part, points)).toList());
  }

  /** Interpolated rows are smooth, so their noise could no longer be estimated from them. */
  private static Transform withEstimatedErrors(Transform data) {
    ErrorModel model = ErrorModel.of(data);
    return data.errors().isPresent() || model.relative(model.errors()) < NoiseBand.EXACT
        ? data
        : data.withErrors(model.errors());
  }

  private static Transform resample(Transform data, double[] points) {
    if (data.hasCovariance()) {
      throw new InvalidInputException("data with a covariance cannot be resampled");
    }
    if (!Arrays.stream(points).allMatch(data.range()::contains)) {
      throw new InvalidInputException("resampling cannot reach beyond the data's " + data.range());
    }
    Function<Transform, double[]> interpolated =
        part -> Interpolation.polynomial(part.sigmaR(), part.values()).at(points);
    Transform plain =
        Transform.of(points, data.sigmaI(), interpolated.apply(data)).withKernel(data.kernel());
    Transform moved = data.realPart().map(interpolated).map(plain::withRealPart).orElse(plain);
    long before = Arrays.stream(data.sigmaR()).filter(moved.range()::contains).count();
    double growth = Math.sqrt(Math.max(1, (double) points.length / Math.max(1, before)));
    return data.errors()
        .map(errors -> Vectors.scaled(growth, Curve.of(data.sigmaR(), errors).at(points)))
        .map(moved::withErrors)
        .orElse(moved);
  }
}
