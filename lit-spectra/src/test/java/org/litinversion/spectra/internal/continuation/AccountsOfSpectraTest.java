package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/** Each kind of spectrum gets the account that suits it. The continua are known in closed form. */
class AccountsOfSpectraTest {
  private static Solution of(Spectrum spectrum, double exponent) {
    return Continuation.withBase(
            KnownContinua.problem(spectrum).withThresholdExponent(exponent),
            new Parallel(Runnable::run))
        .of(spectrum, Progress.none());
  }

  private static void assertNear(Solution solution, Response truth, double to, double most) {
    double[] omega = new Interval(0, to).points(201);
    Band band = solution.band().orElseThrow();
    assertThat(Vectors.relativeDistance(solution.continuum().at(omega), truth.at(omega)))
        .isLessThan(most);
    assertThat(
            Arrays.stream(omega)
                .filter(w -> band.lower().at(w) <= truth.at(w) && truth.at(w) <= band.upper().at(w))
                .count())
        .isGreaterThan(180);
  }

  /** The first of Gauss's few nodes holds over half the strength, as in a basis of few quanta. */
  @Test
  void aStrongLowestLineIsNoLevel() {
    List<Line> lines = new ArrayList<>(KnownContinua.gammaChain(4).lines());
    for (int i = 0; i < 8; i++) {
      lines.add(Line.of(12 + i + Math.sin(i) / 3, 1e-6));
    }
    Solution solution = of(Spectrum.ofLines(lines), 0.5);
    assertThat(solution.lines()).isEmpty();
    assertNear(solution, KnownContinua::gamma, 6, 0.15);
  }

  @Test
  void aLevelAboveAFirmContinuumIsListed() {
    List<Line> lines = new ArrayList<>(KnownContinua.gammaChain(60).lines());
    lines.add(Line.of(2, 0.7));
    Solution solution = of(Spectrum.ofLines(lines), 0.5);
    assertThat(solution.lines()).containsExactly(Line.of(2, 0.7));
    assertThat(solution.warnings()).extracting(Warning::code).containsExactly("lone-lines");
    assertNear(solution, KnownContinua::gamma, 6, 1e-4);
  }

  /**
   * A level at 0.6 is coupled to a continuum with R₀ = (16/π) k/(1 + k²)⁴, and shares its source.
   */
  @Test
  void aFanoLineNarrowerThanTheGapsIsFound() {
    int count = 24;
    double coupling = 0.12;
    double[][] hamiltonian = new double[count + 1][count + 1];
    double[] source = new double[count + 1];
    Function<Double, Complex> free =
        x -> new Complex(5 - x, -4 * Math.sqrt(x)).divide(new Complex(1, -Math.sqrt(x)).pow(4));
    for (int i = 0; i < count; i++) {
      double k = Math.tan(Math.PI / 2 * (i + 0.5) / count);
      hamiltonian[i][i] = k * k;
      source[i] = Math.sqrt(free.apply(k * k).getImaginary() * k * (1 + k * k) / count);
      hamiltonian[i][count] = coupling * source[i];
      hamiltonian[count][i] = coupling * source[i];
    }
    hamiltonian[count][count] = 0.6;
    source[count] = 0.2;
    Eigensystem states = Eigensystem.of(hamiltonian);
    double[] strengths =
        Arrays.stream(Vectors.project(states.vectors, source)).map(a -> a * a).toArray();
    Response truth =
        x -> {
          Complex g = free.apply(x);
          Complex mixed = g.multiply(-coupling).add(0.2);
          Complex level = g.multiply(-coupling * coupling).add(0.6 - x);
          return g.add(mixed.multiply(mixed).divide(level)).getImaginary() / Math.PI;
        };
    Solution solution = of(Spectrum.ofLines(states.values, strengths), 0.5);
    assertNear(solution, truth, 2, 1e-4);
    assertThat(solution.resonances())
        .singleElement()
        .matches(r -> Math.abs(r.energy() - 0.6) < 0.05);
  }

  /** Two levels at 6 and 7.5 share the source and are coupled to a continuum. */
  private static Solution interfering(List<Line> continuum) {
    int count = continuum.size();
    double[][] hamiltonian = new double[count + 2][count + 2];
    double[] source = new double[count + 2];
    for (int i = 0; i < count; i++) {
      hamiltonian[i][i] = continuum.get(i).energy();
      source[i] = Math.sqrt(continuum.get(i).strength());
      for (int level = 0; level < 2; level++) {
        hamiltonian[i][count + level] = COUPLINGS[level] * source[i];
        hamiltonian[count + level][i] = COUPLINGS[level] * source[i];
      }
    }
    for (int level = 0; level < 2; level++) {
      hamiltonian[count + level][count + level] = LEVELS[level];
      source[count + level] = SHARES[level];
    }
    Eigensystem states = Eigensystem.of(hamiltonian);
    double[] strengths =
        Arrays.stream(Vectors.project(states.vectors, source)).map(a -> a * a).toArray();
    return of(Spectrum.ofLines(states.values, strengths), 0.5);
  }

  private static final double[] LEVELS = {6, 7.5};
  private static final double[] COUPLINGS = {0.9, 0.7};
  private static final double[] SHARES = {0.2, -0.15};

  /**
   * R₀ = 2 √(x/10) / (10 π (1 + x/10)²) has G₀ = 1/(10 (1 − i √(z/10))²), and a tail of x^(−3/2).
   */
  @ParameterizedTest
  @ValueSource(ints = {35, 60, 100, 200})
  void interferingResonancesUnderALongTailAreFoundOrDoubted(int count) {
    Function<Double, Complex> free = x -> new Complex(1, -Math.sqrt(x / 10)).pow(-2).divide(10);
    Response truth =
        x -> {
          double[] sums = new double[3];
          for (int n = 0; n < 2; n++) {
            sums[0] += COUPLINGS[n] * COUPLINGS[n] / (LEVELS[n] - x);
            sums[1] += COUPLINGS[n] * SHARES[n] / (LEVELS[n] - x);
          }
          Complex g = free.apply(x);
          return g.divide(g.multiply(-sums[0]).add(1)).getImaginary()
              * Math.pow(1 - sums[1], 2)
              / Math.PI;
        };
    List<Line> mesh =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.tan(Math.PI / 2 * (i + 0.5) / count))
            .mapToObj(k -> Line.of(10 * k * k, 2 * k * k / (1 + k * k) / count))
            .toList();
    Solution solution = interfering(mesh);
    double[] omega = new Interval(0.013, 25).points(1500);
    double error = Vectors.relativeDistance(solution.continuum().at(omega), truth.at(omega));
    assertThat(solution.warnings().isEmpty() || count > 99 ? error : 0).isLessThan(0.02);
    assertThat(solution.resonances()).allMatch(r -> r.energy() < 8 && r.widthError() > 0);
  }

  /** Constant coefficients give a semicircle, and Legendre's a box with two steps. */
  @ParameterizedTest
  @CsvSource({"0.5, 4e-6", "0, 0.03"})
  void aBandEndsAtItsUpperEdge(double exponent, double most) {
    double[] alphas = new double[60];
    Arrays.fill(alphas, 1);
    double[] betas =
        IntStream.range(1, 60)
            .mapToDouble(n -> exponent > 0 ? 0.5 : n / Math.sqrt(4.0 * n * n - 1))
            .toArray();
    Solution solution = of(Spectrum.ofLanczos(alphas, betas), exponent);
    assertNear(
        solution, x -> exponent > 0 ? 2 / Math.PI * Math.sqrt(x * (2 - x)) : 0.5, 1.99, most);
    assertThat(solution.continuum().at(2.001)).isZero();
    assertThat(solution.trusted().to()).isGreaterThan(4);
    assertThat(solution.warnings()).isEmpty();
  }

  /** A first site at 1 + d, on a chain with the band 0 to 2, binds a level at 1 + d + 1/(4d). */
  @Test
  void aLevelAboveABandIsListed() {
    double[] alphas = new double[40];
    Arrays.fill(alphas, 1);
    alphas[0] = 1.6;
    double[] betas = new double[39];
    Arrays.fill(betas, 0.5);
    Solution solution = of(Spectrum.ofLanczos(alphas, betas), 0.5);
    assertThat(solution.lines()).hasSize(1);
    assertThat(solution.lines().get(0).energy()).isCloseTo(1.6 + 1 / 2.4, within(1e-6));
    assertThat(solution.lines().get(0).strength()).isCloseTo(1 - 1 / 1.44, within(1e-4));
    assertNear(
        solution, x -> Math.sqrt(x * (2 - x)) / 2 / Math.PI / (0.61 - 0.6 * (x - 1)), 1.9, 1e-3);
  }

  @Test
  void theBandOfAHistogramHoldsTheCurveBehindIt() {
    DoubleUnaryOperator below = k -> Gamma.regularizedGammaP(1.5, k * k);
    List<Line> bins =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    Line.of(
                        Math.pow(0.25 * (i + 0.5), 2),
                        below.applyAsDouble(0.25 * (i + 1)) - below.applyAsDouble(0.25 * i)))
            .toList();
    assertNear(of(Spectrum.ofLines(bins), 0.5), KnownContinua::gamma, 6, 0.03);
  }
}
