package org.litinversion.validation.synthetic;

import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.hamiltonians.ModelHamiltonian;

/** The forms in which the survey hands over a model's spectrum. */
enum Truncation {
  SMALL_OSCILLATOR(RadialBasis.Kind.OSCILLATOR, 30, 1.5),
  LARGE_OSCILLATOR(RadialBasis.Kind.OSCILLATOR, 120, 1.5),
  LAGUERRE(RadialBasis.Kind.LAGUERRE, 50, 0.3),
  GAUSSIAN(RadialBasis.Kind.GAUSSIAN, 40, 0.2),
  /** A run of half as many steps as a wave has functions. */
  LANCZOS(RadialBasis.Kind.OSCILLATOR, 150, 2.5),
  /** The transform alone, at the width that lit suggests. */
  TABLE(RadialBasis.Kind.LAGUERRE, 50, 0.3);

  @SuppressWarnings("ImmutableEnumChecker") // A record of values.
  private final RadialBasis basis;

  Truncation(RadialBasis.Kind kind, int size, double length) {
    basis = new RadialBasis(kind, size, length);
  }

  Benchmark of(ModelHamiltonian model, Response truth) {
    Spectrum lines = model.spectrum(basis);
    Benchmark whole =
        model.benchmark(
            this == LANCZOS ? ModelHamiltonian.lanczos(lines, basis.size() / 2) : lines);
    Problem problem = whole.problem();
    return new Benchmark(
        whole.name(),
        this == TABLE ? problem.withTransform(problem.transform()) : problem,
        truth,
        whole.range());
  }
}
