package org.litinversion.api;

import java.util.List;

/**
 * The candidates among which a method chose its regularisation.
 *
 * @param parameter the name of what was varied
 */
public record Scan(String parameter, List<Candidate> candidates) {
  /** Copies the list. */
  public Scan {
    candidates = List.copyOf(candidates);
  }

  /**
   * One candidate.
   *
   * @param value the parameter's value
   * @param misfit the root-mean-square residual, relative to L
   * @param note what tells it from the others, or why it was passed over; may be empty
   */
  public record Candidate(double value, double misfit, boolean chosen, String note) {
    /** Checks that the numbers are finite. */
    public Candidate {
      Require.finite(value, "a candidate's parameter");
      Require.finite(misfit, "a candidate's misfit");
    }
  }
}
