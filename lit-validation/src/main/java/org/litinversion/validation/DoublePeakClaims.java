package org.litinversion.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Scan;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;

/** The paper's statements on its second test case. */
final class DoublePeakClaims {
  private static final List<String> NEW_METHODS = List.of("wavelet", "fridman", "banach");

  /** By width: the paper's best wavelet set. At 40 MeV it is the ranking itself that is claimed. */
  private static final List<String> SETS = List.of("63,63,63", "63,63,63", "63,31,15");

  /** The paper's largest relative errors; we read "much less than 0.001" as under half of that. */
  private static final List<Double> PAPER_ERRORS = List.of(5e-4, 1e-2);

  /** The paper leaves Fridman's mesh open. From about 800 points on, the errors no longer fall. */
  private static final int FRIDMAN_POINTS = 841;

  /** At σ_I = 40 MeV, this many of the paper's best wavelet fits oscillate. */
  private static final int PAPER_PASSED_OVER = 15;

  /** By method and width: our bound on the largest relative error, within thrice what we reach. */
  private static final Map<String, List<Double>> ERRORS =
      Map.of(
          "wavelet", List.of(3e-5, 5e-5, 1.6e-3),
          "fridman", List.of(9e-4, 7e-3, 5e-2),
          "banach", List.of(1.7e-4, 2.4e-3, 5e-2));

  /** By width: the paper's words for that error. */
  private static final List<String> WORDS =
      List.of("much below 0.001", "below 0.01", "rather good");

  /** The true peaks have height 1; a maximum counts from half of that. */
  private static final double PEAK = 0.5;

  private final Lit lit;
  private final Map<String, Result> results;
  private final List<Benchmark> cases =
      PaperBenchmarks.WIDTHS.stream().map(PaperBenchmarks::doublePeak).toList();

  DoublePeakClaims(Lit lit, Map<String, Result> results) {
    this.lit = lit;
    this.results = results;
  }

  List<Finding> measure(Progress progress) {
    Claim peaks = transformPeaks();
    List<Finding> claims = new ArrayList<>(List.of(Finding.ofFact(peaks, peaks.figure() == 0)));
    double worstAtFive = 0;
    for (int k = 0; k < cases.size(); k++) {
      progress.report(0.15 * k);
      for (String method : NEW_METHODS) {
        Claim claim = accuracy(method, k);
        worstAtFive = k == 0 ? Math.max(worstAtFive, claim.figure()) : worstAtFive;
        claims.add(
            k < PAPER_ERRORS.size()
                ? Finding.ofError(claim, PAPER_ERRORS.get(k))
                : Finding.inWords(claim));
      }
    }
    claims.add(banachBeatsFridman());
    claims.addAll(oscillatingSets());
    standardMethod(worstAtFive).forEach(claim -> claims.add(Finding.inWords(claim)));
    return claims;
  }

  private Claim transformPeaks() {
    long wrong =
        cases.stream()
            .map(benchmark -> benchmark.problem().transform())
            .filter(
                data ->
                    maxima(data.sigmaR(), data.values(), 0).length != (data.sigmaI() == 5 ? 2 : 1))
            .count();
    return Claim.atMost(
        "transform-peaks",
        "Only sigma_I = 5 leaves two peaks in L: widths that contradict this",
        "none",
        (double) wrong,
        0);
  }

  private Claim accuracy(String method, int k) {
    Benchmark benchmark = cases.get(k);
    Result result = run(benchmark, method, paperSettings(method, k));
    String name = method + "-" + benchmark.name();
    String subject = method + " at sigma_I = " + (int) benchmark.problem().transform().sigmaI();
    if (k < WORDS.size()) {
      return Claim.atMost(
          name,
          subject + ": largest relative error over 10-90 MeV",
          WORDS.get(k),
          benchmark.largestRelativeError(result),
          Objects.requireNonNull(ERRORS.get(method)).get(k));
    }
    double[] omega = new Interval(0, 120).points(241);
    double[] peaks = maxima(omega, result.response().at(omega), PEAK);
    double offset =
        peaks.length == 2
            ? Math.max(Math.abs(peaks[0] - 20), Math.abs(peaks[1] - 50))
            : omega[omega.length - 1];
    return Claim.atMost(name, subject + ": two peaks, MeV off 20 and 50", "two peaks", offset, 5);
  }

  private Inversion paperSettings(String method, int k) {
    Inversion inversion = lit.inversion(method);
    return switch (method) {
      case "wavelet" -> k < SETS.size() ? inversion.with("set", SETS.get(k)) : inversion;
      case "fridman" -> inversion.with("points", FRIDMAN_POINTS).with("tolerance", 2.5e-16);
      default -> inversion.with("points", 200).with("tolerance", 1e-15);
    };
  }

  /**
   * The paper singles Banach out at this width, and shrinks Fridman's error fivefold to draw it.
   */
  private Finding banachBeatsFridman() {
    int k = PaperBenchmarks.WIDTHS.indexOf(20.0);
    double ratio = accuracy("fridman", k).figure() / accuracy("banach", k).figure();
    return Finding.inWords(
        Claim.atLeast(
            "banach-beats-fridman",
            "banach beats fridman at sigma_I = 20: fridman's largest error over banach's",
            "above 1",
            ratio,
            0.6),
        ratio > 1);
  }

  private List<Finding> oscillatingSets() {
    Benchmark widest = cases.get(cases.size() - 1);
    Result ranked = run(widest, "wavelet", lit.inversion("wavelet"));
    run(widest, "wavelet 63", lit.inversion("wavelet").with("set", "63"));
    run(widest, "wavelet 31", lit.inversion("wavelet").with("set", "31"));
    run(widest, "wavelet 31,15,7", lit.inversion("wavelet").with("set", "31,15,7"));
    List<Scan.Candidate> ranking = ranked.solution().scan().orElseThrow().candidates();
    Predicate<Scan.Candidate> flagged = c -> c.note().matches(".*: (oscillates|negative)");
    Scan.Candidate chosen = ranking.stream().filter(Scan.Candidate::chosen).findAny().orElseThrow();
    long passed = ranking.stream().filter(flagged).count();
    long better = ranking.stream().takeWhile(candidate -> !candidate.chosen()).count();
    return List.of(
        Finding.inWords(
            Claim.atLeast(
                "wavelet-sets-oscillate",
                "wavelet at sigma_I = 40: sets that oscillate, while the one kept does not",
                PAPER_PASSED_OVER + " or more",
                flagged.test(chosen) ? 0 : (double) passed,
                1)),
        Finding.ofFact(
            Claim.atMost(
                "wavelet-passes-over",
                "wavelet at sigma_I = 40: oscillating sets that fit L better than the one kept",
                String.valueOf(PAPER_PASSED_OVER),
                (double) better,
                PAPER_PASSED_OVER),
            better >= PAPER_PASSED_OVER));
  }

  private List<Claim> standardMethod(double worstOfTheNew) {
    Benchmark single = PaperBenchmarks.singlePeak();
    Inversion basis = lit.inversion("basis");
    return List.of(
        Claim.atLeast(
            "basis-double-peak",
            "basis at sigma_I = 5: error over that of the worst new method",
            "considerably worse",
            cases.get(0).largestRelativeError(run(cases.get(0), "basis", basis)) / worstOfTheNew,
            10),
        Claim.atMost(
            "basis-single-peak",
            "basis on one peak near threshold: largest relative error over 2-40 MeV",
            "high precision",
            single.largestRelativeError(run(single, "basis", basis)),
            3.8e-3));
  }

  private Result run(Benchmark benchmark, String label, Inversion inversion) {
    return results.computeIfAbsent(benchmark.name() + " " + label, key -> benchmark.run(inversion));
  }

  private static double[] maxima(double[] x, double[] y, double least) {
    return IntStream.range(1, y.length - 1)
        .filter(i -> y[i] > y[i - 1] && y[i] > y[i + 1] && y[i] > least)
        .mapToDouble(i -> x[i])
        .toArray();
  }
}
