package org.litinversion.validation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Interpolation;
import org.litinversion.kernel.Lorentz;
import org.litinversion.validation.deuteron.Deuteron;

/** The test cases of section IV of the paper, computed from their definitions. Energies in MeV. */
public final class PaperBenchmarks {
  /** The widths at which the paper transforms the double peak. */
  public static final List<Double> WIDTHS = List.of(5.0, 10.0, 20.0, 40.0);

  private static final Interval SIGMA_R = new Interval(-10, 210);
  private static final double DEUTERON_WIDTH = 10;

  /** In fm⁻². */
  private static final double Q_SQUARED = 5;

  /** In fm. */
  private static final double CUTOFF = 20;

  private PaperBenchmarks() {}

  /** The double peak at the four widths, then the rough and the converged deuteron. */
  public static List<Benchmark> all() {
    return Stream.concat(
            WIDTHS.stream().map(PaperBenchmarks::doublePeak),
            Stream.of(roughDeuteron(), convergedDeuteron()))
        .toList();
  }

  /**
   * Peaks of equal height at 20 and 50 MeV, compared over 10–90 MeV. The paper gives no formula;
   * ours is (1 − e^(−(ω/8)²))² [0.8392 e^(−(ω − 19.32)²/50) + e^(−(ω − 50)²/512)].
   */
  public static Benchmark doublePeak(double sigmaI) {
    Response truth =
        omega ->
            omega <= 0
                ? 0
                : Math.pow(Math.expm1(-omega * omega / 64), 2)
                    * (0.8392 * gaussian(omega, 19.32, 5) + gaussian(omega, 50, 16));
    String name = "double-peak-" + BigDecimal.valueOf(sigmaI).stripTrailingZeros().toPlainString();
    return exact(name, truth, sigmaI, new Interval(10, 90));
  }

  private static double gaussian(double omega, double centre, double deviation) {
    return Math.exp(-Math.pow((omega - centre) / deviation, 2) / 2);
  }

  /** One peak near threshold, ω^(3/2) / (1 + ω/20)⁶, at σ_I = 10 MeV, compared over 2–40 MeV. */
  public static Benchmark singlePeak() {
    Response truth = omega -> omega <= 0 ? 0 : Math.pow(omega, 1.5) / Math.pow(1 + omega / 20, 6);
    return exact("single-peak", truth, 10, new Interval(2, 40));
  }

  private static Benchmark exact(String name, Response truth, double sigmaI, Interval range) {
    Transform data =
        Lorentz.ofResponse(truth, 0, Double.POSITIVE_INFINITY, SIGMA_R.points(441), sigmaI);
    return new Benchmark(name, Problem.of(data, 0), truth, range);
  }

  /**
   * The deuteron with Ψ̃ = 0 at 20 fm, which puts errors of 1–5% into L; compared over 35–70 MeV.
   */
  public static Benchmark roughDeuteron() {
    return deuteron("deuteron-20fm", rough());
  }

  /** The same deuteron with a converged transform. */
  public static Benchmark convergedDeuteron() {
    return deuteron("deuteron-converged", Deuteron.at(Q_SQUARED));
  }

  static Deuteron rough() {
    return Deuteron.at(Q_SQUARED).withCutoff(CUTOFF);
  }

  private static Benchmark deuteron(String name, Deuteron deuteron) {
    // Even in √ω, in which the onset is smooth.
    double[] roots = new Interval(0, Math.sqrt(SIGMA_R.to())).points(121);
    Response curve =
        Interpolation.spline(
            roots, deuteron.response(Arrays.stream(roots).map(r -> r * r).toArray()));
    // A fold reaches beyond the table, where the response goes on as a power.
    double last = roots[roots.length - 1];
    double before = roots[roots.length - 2];
    double power = Math.log(curve.at(last) / curve.at(before)) / Math.log(last / before);
    Response ofRoot =
        root -> root <= last ? curve.at(root) : curve.at(last) * Math.pow(root / last, power);
    return new Benchmark(
        name,
        Problem.of(transform(deuteron), 0).withPole(-deuteron.bindingEnergy()),
        omega -> omega <= 0 ? 0 : ofRoot.at(Math.sqrt(omega)),
        new Interval(35, 70));
  }

  static Transform transform(Deuteron deuteron) {
    return deuteron.transform(SIGMA_R.points(221), DEUTERON_WIDTH);
  }
}
