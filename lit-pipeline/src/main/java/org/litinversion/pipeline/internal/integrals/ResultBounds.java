package org.litinversion.pipeline.internal.integrals;

import java.util.Collections;
import java.util.List;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integrals;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.pipeline.internal.bounds.Bounding;
import org.litinversion.pipeline.internal.rows.FoundLevels;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** The bounds that go with a result. */
final class ResultBounds {
  private ResultBounds() {}

  /** From the data behind a result. The parts of a sum share the chance that a bound fails. */
  static Bounding of(Result result, double confidence, Progress progress) {
    if (result.solution().continuum() instanceof Additive sum) {
      double each = 1 - (1 - confidence) / sum.parts().size();
      List<Bounding> parts = sum.parts().stream().map(part -> of(part, each, progress)).toList();
      return new Added(parts);
    }
    if (result.solution().continuum() instanceof Product product) {
      return new Multiplied(of(product.part(), confidence, progress), product.factor());
    }
    if (result.method().equals(Product.METHOD)) {
      return Bounding.none(
          Bounds.Kind.NONE, "a stored product holds neither its data nor its function");
    }
    if (result.method().equals("sum")) {
      return Bounding.none(Bounds.Kind.NONE, "a stored sum does not hold the data of its parts");
    }
    Problem problem = result.problem();
    if (Provenance.lacksItsKernel(problem.data())) {
      return Bounding.none(Bounds.Kind.NONE, "a stored result holds only the name of its kernel");
    }
    List<Double> levels = FoundLevels.of(result).stream().map(Line::energy).toList();
    return Bounding.of(problem, levels, confidence, progress);
  }

  private record Multiplied(Bounding part, EnclosedWeight factor) implements Bounding {
    @Override
    public Bounds of(EnclosedWeight weight, Progress progress) {
      return part.of(weight.times(factor), progress);
    }

    @Override
    public List<Integrals.Remark> remarks() {
      return part.remarks();
    }
  }

  private record Added(List<Bounding> parts) implements Bounding {
    @Override
    public Bounds of(EnclosedWeight weight, Progress progress) {
      return parts.stream()
          .map(part -> part.of(weight, progress))
          .reduce(ResultBounds::added)
          .orElseThrow();
    }

    @Override
    public List<Integrals.Remark> remarks() {
      return parts.stream().flatMap(part -> part.remarks().stream()).toList();
    }
  }

  /** The kinds are declared from the firmest to the weakest. */
  private static Bounds added(Bounds a, Bounds b) {
    return new Bounds(
        a.lower() + b.lower(),
        a.upper() + b.upper(),
        Collections.max(List.of(a.kind(), b.kind())),
        a.reason().isEmpty() ? b.reason() : a.reason());
  }
}
