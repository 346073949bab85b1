package org.litinversion.app;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.litinversion.api.Curve;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lanczos;
import org.litinversion.kernel.Lorentz;

/** A spectrum or a response from which transforms are made. */
interface Source {
  Transform transform(double[] sigmaR, double sigmaI);

  /** Lines that show where the strength lies. */
  List<Line> lines();

  /** The strength of all lines. */
  default double total() {
    return lines().stream().mapToDouble(Line::strength).sum();
  }

  /** The spectrum, found once and only on demand: a Lanczos matrix must be diagonalised for it. */
  default Supplier<Spectrum> spectrum(List<Double> poles, OptionalDouble threshold) {
    Map<Boolean, Spectrum> found = new HashMap<>();
    return () -> found.computeIfAbsent(true, key -> new Spectrum(lines(), poles, threshold));
  }

  /** How L changes with the number of Lanczos steps, where there are steps. */
  default Optional<Convergence> convergence(double[] sigmaR, double sigmaI) {
    return Optional.empty();
  }

  static Source ofLines(List<Line> lines) {
    return new Source() {
      @Override
      public Transform transform(double[] sigmaR, double sigmaI) {
        return Lorentz.ofLines(lines, sigmaR, sigmaI);
      }

      @Override
      public List<Line> lines() {
        return lines;
      }
    };
  }

  static Source ofCurve(Curve curve) {
    return new Source() {
      @Override
      public Transform transform(double[] sigmaR, double sigmaI) {
        return Lorentz.ofCurve(curve, sigmaR, sigmaI);
      }

      @Override
      public List<Line> lines() {
        return Arrays.stream(curve.omega()).mapToObj(x -> Line.of(x, curve.at(x))).toList();
      }
    };
  }

  static Source ofLanczos(Lanczos matrix, double norm) {
    return new Source() {
      /** The eigenvalues of more steps would take many seconds, and only guide the grid. */
      private static final int MOST_STEPS = 500;

      @Override
      public Transform transform(double[] sigmaR, double sigmaI) {
        return matrix.transform(sigmaR, sigmaI).times(norm);
      }

      @Override
      public List<Line> lines() {
        return matrix.first(Math.min(MOST_STEPS, matrix.size())).lines();
      }

      @Override
      public double total() {
        return norm;
      }

      @Override
      public Optional<Convergence> convergence(double[] sigmaR, double sigmaI) {
        return Optional.of(Convergence.of(matrix, sigmaR, sigmaI));
      }
    };
  }
}
