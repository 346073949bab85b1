package org.litinversion.maxent;

/** The response of greatest entropy whose χ² equals the number of data. */
final class Historic implements Rule {

  @Override
  public String name() {
    return "historic";
  }

  @Override
  public String reason() {
    return "the largest value whose misfit is within the error";
  }

  @Override
  public double[] weigh(AlphaScan scan) {
    return scan.only(scan.firstWithinBudget());
  }
}
