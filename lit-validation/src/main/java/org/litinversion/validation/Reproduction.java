package org.litinversion.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Lit;

/** Section IV of the paper, recomputed with the paper's own settings. */
public final class Reproduction {
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Result> results = new LinkedHashMap<>();

  private Reproduction() {}

  /** Computes both benchmarks and runs the inversions behind every claim. */
  public static Reproduction run(Lit lit, Progress progress) {
    Reproduction all = new Reproduction();
    all.findings.addAll(new DoublePeakClaims(lit, all.results).measure(progress.part(0, 0.6)));
    all.findings.addAll(new DeuteronClaims(lit, all.results).measure(progress.part(0.6, 1)));
    return all;
  }

  /** The claims, with our figures. */
  public List<Claim> claims() {
    return findings.stream().map(Finding::claim).toList();
  }

  /** The inversions, under names such as {@code double-peak-5 wavelet}. */
  public Map<String, Result> results() {
    return Collections.unmodifiableMap(results);
  }

  /** How the figure of one of {@link #claims} stands to the paper, whatever our own bound is. */
  public Verdict verdict(Claim claim) {
    return findings.stream()
        .filter(finding -> finding.claim().equals(claim))
        .findAny()
        .orElseThrow(() -> new InvalidInputException(claim.name() + " is not one of these claims"))
        .verdict();
  }
}
