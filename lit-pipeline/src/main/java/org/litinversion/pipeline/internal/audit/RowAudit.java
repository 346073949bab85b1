package org.litinversion.pipeline.internal.audit;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.InputError;
import org.litinversion.api.Result;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.data.Whitening;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.rows.BackTransform;
import org.litinversion.pipeline.internal.rows.Directions;

/** Holds the transform of a result, and its band, against its rows and their errors. */
final class RowAudit {
  /** A fit may be this many times farther from the data than their errors alone would put it. */
  private static final double MISFIT_FACTOR = 3;

  /** Errors that nobody stated may hide a smooth part, which is taken to be this share of L. */
  private static final double UNSEEN = 1e-3;

  /** An error that is only estimated excuses no more than one of this size would. */
  private static final double MOST_ESTIMATED = 0.05;

  /**
   * χ may be 2√n, since regularising leaves a bias about as large as the noise. In few directions
   * it may exceed √n by this much, which chance all but never does.
   */
  private static final double DEVIATIONS = 5;

  /** Over all rows, χ exceeds √n by this much less than once in a thousand times. */
  private static final double CHANCE = 2.3;

  private final Result result;
  private final Weighings weighings;
  private final int[] counted;

  /** The rows that stand for the result, less the data. */
  private final double[] residuals;

  /** The factor on what the errors excuse. */
  private final double widening;

  private RowAudit(
      Result result, Weighings weighings, int[] counted, double[] residuals, double widening) {
    this.result = result;
    this.weighings = weighings;
    this.counted = counted;
    this.residuals = residuals;
    this.widening = widening;
  }

  /** A response that was drawn from lines smooths their ripple, so it is they that must fit. */
  static RowAudit of(Result result) {
    Weighings weighings = Weighings.of(result.problem());
    Rows rows = weighings.rows();
    double[] residuals =
        result
            .solution()
            .spectrum()
            .map(spectrum -> rows.ofLines(spectrum.lines()))
            .orElseGet(result::backTransform);
    Vectors.addScaled(residuals, -1, rows.values());
    return new RowAudit(
        result, weighings, rows.counted(result.trusted()), residuals, weighings.widening());
  }

  void check(Findings findings) {
    Data data = result.problem().data();
    ErrorModel model = ErrorModel.of(result.problem());
    InputError error =
        result.solution().spectrum().isPresent()
            ? model.summary()
            : result.solution().inputError().orElseGet(model::summary);
    boolean stated = weighings.rows().areStated();
    double[] envelope = weighings.rows().envelope();
    double[] errors = weighings.flooredErrors();
    double[] weights = new double[errors.length];
    double least = stated ? 0 : UNSEEN / MISFIT_FACTOR;
    boolean ripple = error.kind() == InputError.Kind.RIPPLE;
    Arrays.setAll(weights, i -> ripple ? envelope[i] : Math.max(errors[i], least * envelope[i]));
    double scale = norm(envelope, weights);
    double misfit = norm(residuals, weights) / scale;
    double excused =
        Math.max(
            Math.min(MOST_ESTIMATED, error.size()),
            stated ? widening * norm(errors, weights) / scale : 0);
    Supplier<String> message =
        () ->
            String.format(
                Locale.ROOT,
                "the fit does not describe the data: it is off by %.2g of %s, most of all near %s,"
                    + " and their error is about %.2g. Check the threshold and %s, and whether"
                    + " a line is missing from the poles; the method may also be too stiff for this"
                    + " response%s",
                misfit,
                Terms.values(data),
                worstRow(weights),
                error.size(),
                Terms.kernel(data),
                ofTheFold());
    findings.hold(
        new Audit.Finding(
            "misfit", misfit, excused, 0, Math.max(MISFIT_FACTOR * excused, stated ? 0 : UNSEEN)),
        "misfit",
        message);
    // Rounding and a ripple have a size, but no χ².
    if (stated
        || error.kind() == InputError.Kind.NOISE
        || error.kind() == InputError.Kind.CORRELATED) {
      checkDirections(errors, stated, findings);
    }
  }

  /** A wrong statement of the resolution gives a misfit too. */
  private String ofTheFold() {
    return result
        .solution()
        .resolution()
        .map(one -> ", or its result may not be folded with the resolution that it states: " + one)
        .orElse("");
  }

  /** Over the trusted rows, each divided by its weight. */
  private double norm(double[] values, double[] weights) {
    return Vectors.norm(Arrays.stream(counted).mapToDouble(i -> values[i] / weights[i]).toArray());
  }

  private String worstRow(double[] weights) {
    return BackTransform.worstRow(result, Whitening.of(weights).apply().apply(residuals));
  }

  /** The length of the residual in some directions, and the most that it may be. */
  private record Chi(Directions directions, double value, double most) {}

  private Chi chi(Directions directions, boolean stated) {
    double signal = Vectors.norm(directions.of(weighings.rows().values()));
    double noise = Math.sqrt(directions.size());
    return new Chi(
        directions,
        Vectors.norm(directions.of(residuals)),
        Math.max(widening * (noise + Math.max(noise, DEVIATIONS)), stated ? 0 : UNSEEN * signal));
  }

  /**
   * A covariance from N samples of n rows makes their χ² too large by about N/(N − n). The check in
   * directions would excuse much of that as a bias, while the bounds already fail.
   */
  private void checkCovariance(Directions directions, Findings findings) {
    double[] white = directions.whitened(residuals);
    double chi2 = Vectors.dot(white, white);
    double most = Math.pow(Math.sqrt(white.length) + CHANCE, 2);
    findings.hold(
        new Audit.Finding("chi^2 of all rows", chi2, white.length, 0, most),
        "covariance-too-small",
        () ->
            "the rows scatter about the fit more than their covariance allows: chi^2 is "
                + Words.brief(chi2)
                + " for "
                + white.length
                + " rows, so bands and bounds may be too tight. A covariance that was estimated"
                + " from samples does this; state their number. Otherwise check the threshold and"
                + " the poles");
  }

  /**
   * Of a long table, the worst stretch counts. The band is judged where L is largest, since far
   * from all strength the rest of the table fixes the rows better than their own errors do.
   */
  private void checkDirections(double[] errors, boolean stated, Findings findings) {
    Iterator<Directions> stretches = Directions.inStretches(result).iterator();
    Chi worst = chi(stretches.next(), stated);
    Directions strongest = worst.directions;
    while (stretches.hasNext()) {
      Chi next = chi(stretches.next(), stated);
      worst = next.value / next.most > worst.value / worst.most ? next : worst;
      strongest = next.directions.height() > strongest.height() ? next.directions : strongest;
    }
    double chi = worst.value;
    int count = worst.directions.size();
    double most = worst.most;
    boolean fits =
        findings.hold(
            new Audit.Finding("chi^2", chi * chi, count, 0, most * most),
            "misfit",
            () ->
                "the fit does not describe the data: chi^2 is "
                    + Words.brief(chi * chi)
                    + " in the "
                    + count
                    + " directions that a response reaches, and it is off most of all near "
                    + worstRow(errors)
                    + ". Check the threshold, "
                    + Terms.kernel(result.problem().data())
                    + " and the errors, and whether a line is missing"
                    + " from the poles; the method may also be too stiff for this response"
                    + ofTheFold()
                    + Terms.sampleAdvice(result.problem().data()));
    if (fits && Terms.hasBelievedCovariance(result.problem().data())) {
      checkCovariance(worst.directions, findings);
    }
    Optional<Band> band = result.band();
    // Folding averages the noise away, so a folded band may rightly be the narrower.
    if (fits
        && band.isPresent()
        && result.solution().spectrum().isEmpty()
        && result.solution().resolution().isEmpty()) {
      BandAudit.check(
          result, band.get(), strongest, strongest.of(weighings.rows().values()), findings);
    }
  }
}
