package org.litinversion.pipeline.internal.bounds;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integrals;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** What some data say about the integrals of their response, whatever its shape. Thread-safe. */
@FunctionalInterface
public interface Bounding {
  /** The confidence of bounds that rest on random errors. */
  double CONFIDENCE = 0.95;

  /** The bounds for a weight that has a range. */
  Bounds of(EnclosedWeight weight, Progress progress);

  /** What else a reader of these bounds must know. */
  default List<Integrals.Remark> remarks() {
    return List.of();
  }

  static Bounding none(Bounds.Kind kind, String reason) {
    return (weight, progress) -> Bounds.none(kind, reason);
  }

  /**
   * From a problem's rows or its Lanczos coefficients.
   *
   * @param levels further energies below the threshold at which an inversion found lines
   */
  static Bounding of(Problem problem, List<Double> levels, double confidence, Progress progress) {
    if (problem.signed()) {
      return none(Bounds.Kind.NONE, "a signed response can hide any integral from the data");
    }
    Optional<Spectrum> spectrum = Levels.scaledToTotal(problem);
    if (spectrum.isEmpty()) {
      return RowBounds.of(problem, levels, confidence, progress);
    }
    return spectrum.get().isLanczos()
        ? LanczosBounds.from(problem, spectrum.get(), progress)
        : none(
            Bounds.Kind.NONE,
            "lines say nothing certain about the continuum; the direct sum is exact for the"
                + " truncated model");
  }
}
