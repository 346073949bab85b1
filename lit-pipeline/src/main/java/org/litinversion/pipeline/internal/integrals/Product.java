package org.litinversion.pipeline.internal.integrals;

import java.util.List;
import java.util.function.UnaryOperator;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.stored.Summed;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * The continuum of a result times a function, which may be a constant. The error, the bounds and
 * the direct sum of an integral are those of the part, with that function in the weight.
 *
 * @param alike multiplies another result by the same function
 */
public record Product(Result part, EnclosedWeight factor, UnaryOperator<Result> alike)
    implements Summed {
  /** The method's name for a product with a function, whose rows are no data. */
  public static final String METHOD = "product";

  @Override
  public double at(double omega) {
    return times(part.response(), omega);
  }

  @Override
  public List<Result> summands() {
    return Summed.summandsOf(part).stream().map(alike).toList();
  }

  @Override
  public boolean independent() {
    return part.solution().continuum() instanceof Summed sum && sum.independent();
  }

  /** The function need not be finite where the curve vanishes. */
  public double times(Response curve, double omega) {
    double value = curve.at(omega);
    return value == 0 ? 0 : value * factor.finiteAt(omega) + 0.0;
  }

  /** The results that a sum or a product is made of; none for any other. */
  static List<Result> parts(Result result) {
    Response continuum = result.solution().continuum();
    return continuum instanceof Product product
        ? List.of(product.part)
        : continuum instanceof Additive sum ? sum.parts() : List.of();
  }

  /** The weight under which those give their terms of an integral. */
  static EnclosedWeight forParts(Result result, EnclosedWeight weight) {
    return result.solution().continuum() instanceof Product product
        ? weight.times(product.factor)
        : weight;
  }

  /** Whether a result is a product, or a sum that holds one. */
  static boolean isIn(Result result) {
    return result.solution().continuum() instanceof Product
        || parts(result).stream().anyMatch(Product::isIn);
  }
}
