package org.litinversion.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.deuteron.Deuteron;

/** The paper's statements on its first test case. */
final class DeuteronClaims {
  /** The upper end of the paper's meshes. */
  private static final double MESH_END = 197;

  /** The shoulder that the C0 and C2 transitions make. */
  private static final Interval LOW_ENERGY = new Interval(2, 25);

  /** The only number that the paper gives here: the error of R in the peak region. */
  private static final double PEAK_ERROR = 0.03;

  private static final String PEAK_WORDS = "2-3%";

  /** The run of each new method that the paper keeps. */
  private static final List<String> FINAL_RUNS = List.of("wavelet 15", "fridman 20/12", "banach");

  private final Lit lit;
  private final Map<String, Result> results;
  private final Deuteron deuteron = PaperBenchmarks.rough();
  private final Benchmark benchmark = PaperBenchmarks.roughDeuteron();
  private final Problem subtracted = withoutElasticLine(deuteron);

  DeuteronClaims(Lit lit, Map<String, Result> results) {
    this.lit = lit;
    this.results = results;
  }

  List<Finding> measure(Progress progress) {
    List<Claim> claims = new ArrayList<>(wavelets());
    progress.report(0.2);
    claims.addAll(iterations());
    progress.report(0.4);
    claims.addAll(standardMethod(progress.part(0.4, 1)));
    return claims.stream()
        .map(
            c -> c.paper().equals(PEAK_WORDS) ? Finding.ofError(c, PEAK_ERROR) : Finding.inWords(c))
        .toList();
  }

  private List<Claim> wavelets() {
    Result smooth =
        run("wavelet 15", lit.inversion("wavelet").with("set", "15"), benchmark.problem());
    Result fine =
        run("wavelet 31", lit.inversion("wavelet").with("set", "31"), benchmark.problem());
    return List.of(
        peakError("wavelet-deuteron", "15 wavelets", PEAK_WORDS, smooth, 0.04),
        Claim.atMost(
            "wavelet-elastic-line",
            "deuteron, 15 wavelets: relative error of the fitted elastic strength",
            "fitted",
            Math.abs(smooth.lines().get(0).strength() / deuteron.elasticStrength() - 1),
            0.05),
        Claim.atLeast(
            "wavelet-deuteron-oscillates",
            "deuteron, 31 wavelets: oscillation in units of its limit",
            "strong",
            oscillation(fine),
            1));
  }

  private List<Claim> iterations() {
    Inversion banach =
        lit.inversion("banach")
            .with("omega-max", MESH_END)
            .with("points", 24)
            .with("tolerance", 1e-5);
    Inversion fridman = lit.inversion("fridman").with("omega-max", MESH_END);
    Inversion split =
        fridman
            .with("grid", "split")
            .with("split-at", 30)
            .with("inner-points", 6)
            .with("points", 14);
    Inversion forty = fridman.with("points", 40);
    Result early = run("fridman 40/20", forty.with("iterations", 20), subtracted);
    Result late = run("fridman 40/120", forty.with("iterations", 120), subtracted);
    return List.of(
        peakError(
            "banach-deuteron",
            "banach, 24 points",
            PEAK_WORDS,
            run("banach", banach, subtracted),
            0.04),
        peakError(
            "fridman-deuteron",
            "fridman, 6 + 14 points, 12 steps",
            "quite well",
            run("fridman 20/12", split.with("iterations", 12), subtracted),
            0.05),
        Claim.atLeast(
            "fridman-oscillation-grows",
            "deuteron, fridman on 40 points: oscillation at 120 steps over that at 20",
            "grows",
            oscillation(late) / oscillation(early),
            1.5));
  }

  private List<Claim> standardMethod(Progress progress) {
    Inversion basis = lit.inversion("basis");
    Result whole = run("basis", basis, subtracted);
    List<Problem> parts =
        Stream.<IntPredicate>of(l -> l == 0, l -> l == 2, l -> l != 0 && l != 2)
            .map(keep -> withoutElasticLine(deuteron.multipoles(keep)))
            .toList();
    Result summed = Steps.each(basis).then(Steps.sum()).apply(parts, progress);
    results.put(benchmark.name() + " basis C0+C2+rest", summed);
    Benchmark low = new Benchmark("shoulder", subtracted, benchmark.truth(), LOW_ENERGY);
    double worstOfTheNew =
        FINAL_RUNS.stream()
            .map(label -> Objects.requireNonNull(results.get(benchmark.name() + " " + label)))
            .mapToDouble(low::relativeError)
            .max()
            .orElseThrow();
    return List.of(
        Claim.atLeast(
            "new-methods-at-low-energy",
            "deuteron, new methods beat basis over 2-25 MeV: its error over the worst of theirs",
            "above 1",
            low.relativeError(whole) / worstOfTheNew,
            1.5),
        Claim.atLeast(
            "basis-deuteron-oscillates",
            "deuteron, basis: largest relative swing about the truth over 2-25 MeV",
            "very strong",
            swing(whole),
            0.1),
        Claim.atLeast(
            "basis-separate-multipoles",
            "deuteron, basis: error over 2-25 MeV, over that with C0 and C2 apart",
            "overcome",
            low.relativeError(whole) / low.relativeError(summed),
            1.5));
  }

  /** The smaller of the largest overshoot and undershoot: an offset alone does not count. */
  private double swing(Result result) {
    var errors =
        Arrays.stream(LOW_ENERGY.points(93))
            .map(x -> result.response().at(x) / benchmark.truth().at(x) - 1)
            .summaryStatistics();
    return Math.max(0, Math.min(errors.getMax(), -errors.getMin()));
  }

  private Claim peakError(String name, String subject, String paper, Result result, double most) {
    return Claim.atMost(
        name,
        "deuteron, " + subject + ": largest relative error over 35-70 MeV",
        paper,
        benchmark.largestRelativeError(result),
        most);
  }

  private static double oscillation(Result result) {
    return OscillationCriterion.standard()
        .judge(result.response(), result.trusted(), false)
        .severity();
  }

  private static Problem withoutElasticLine(Deuteron part) {
    return Problem.of(PaperBenchmarks.transform(part), 0)
        .withKnownLine(-part.bindingEnergy(), part.elasticStrength());
  }

  private Result run(String label, Inversion inversion, Problem problem) {
    return results.computeIfAbsent(benchmark.name() + " " + label, key -> inversion.apply(problem));
  }
}
