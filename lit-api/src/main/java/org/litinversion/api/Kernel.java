package org.litinversion.api;

import java.util.List;

/**
 * The kernel K of a transform, L(σ_R, σ_I) = ∫ dω R(ω) K(ω, σ_R, σ_I). Implement it for one of your
 * own, as an immutable value.
 *
 * <p>K must be finite, smooth over σ_I in both ω and σ_R, and fall at least as ω⁻². For a kernel
 * with no width, such as Laplace's, implement {@link Data} instead.
 */
public interface Kernel {
  /** 1/((ω − σ_R)² + σ_I²), eq. (1) of the paper, and the default. */
  Kernel LORENTZ = StandardKernel.LORENTZ;

  /** The Lorentzian at σ_R less that at −σ_R, as linear-response codes give it. */
  Kernel MIRROR = StandardKernel.MIRROR;

  /** exp(−(ω − σ_R)²/(2σ_I²)) / (√(2π) σ_I). */
  Kernel GAUSS = StandardKernel.GAUSS;

  /** The name under which tables and stored results record it. */
  String label();

  /** K. */
  double at(double omega, double sigmaR, double sigmaI);

  /** The kernel {@code lorentz}, {@code mirror} or {@code gauss}. */
  static Kernel named(String label) {
    List<Kernel> all = List.of(LORENTZ, MIRROR, GAUSS);
    return all.stream()
        .filter(kernel -> kernel.label().equals(label))
        .findAny()
        .orElseThrow(
            () ->
                InvalidInputException.unknownName(
                    "kernel", label, all.stream().map(Kernel::label).toList()));
  }
}
