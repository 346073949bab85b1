package org.litinversion.tikhonov;

import java.util.OptionalInt;

/**
 * The greatest marginal likelihood, with the penalty as a Gaussian prior and the error budget as
 * the noise. The prior's volume is that without the bounds.
 */
final class Evidence implements Rule {

  @Override
  public String name() {
    return "evidence";
  }

  @Override
  public String reason() {
    return "the data are most probable under this prior";
  }

  @Override
  public OptionalInt choose(LambdaScan scan) {
    double variance = Math.pow(scan.errorBudget(), 2) / scan.rows();
    return scan.least(
        k -> true,
        k -> {
          Fit fit = scan.fit(k);
          double minimum = Math.hypot(fit.misfit(), fit.lambda() * fit.roughness());
          return minimum * minimum / variance + fit.logVolume();
        });
  }
}
