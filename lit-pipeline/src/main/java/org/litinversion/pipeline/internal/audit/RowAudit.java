package org.litinversion.pipeline.internal.audit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.InputError;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.rows.CountedRows;
import org.litinversion.pipeline.internal.rows.Directions;
import org.litinversion.pipeline.internal.rows.ThinnedRows;

/** Holds the transform of a result, and its band, against the rows of a table and their errors. */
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

  private final Result result;
  private final Transform data;
  private final ErrorModel model;
  private final int[] counted;

  /** The transform that stands for the result, less the data. */
  private final double[] residuals;

  private RowAudit(Result result, double[] residuals) {
    this.result = result;
    this.residuals = residuals;
    data = result.problem().transform();
    model = ErrorModel.of(result.problem());
    counted = CountedRows.of(data, result.trusted());
  }

  /** A response that was drawn from lines smooths their ripple, so it is they that must fit. */
  static RowAudit of(Result result) {
    Transform data = result.problem().transform();
    Forward forward = new Forward(data.kernel());
    double[] residuals =
        result
            .solution()
            .spectrum()
            .map(
                lines ->
                    data.byWidth().stream()
                        .map(part -> forward.ofLines(lines.lines(), part.sigmaR(), part.sigmaI()))
                        .flatMapToDouble(part -> Arrays.stream(part.values()))
                        .toArray())
            .orElseGet(result::backTransform);
    Vectors.addScaled(residuals, -1, data.values());
    return new RowAudit(result, residuals);
  }

  void check(Findings findings) {
    InputError error =
        result.solution().spectrum().isPresent()
            ? model.summary()
            : result.solution().inputError().orElseGet(model::summary);
    boolean stated = data.errors().isPresent() && DataErrors.of(data).areStated();
    double[] envelope = ErrorModel.envelope(data);
    double[] errors = ThinnedRows.errors(result.problem());
    double[] weights = new double[errors.length];
    double least = stated ? 0 : UNSEEN / MISFIT_FACTOR;
    boolean ripple = error.kind() == InputError.Kind.RIPPLE;
    Arrays.setAll(weights, i -> ripple ? envelope[i] : Math.max(errors[i], least * envelope[i]));
    double scale = norm(envelope, weights);
    double misfit = norm(residuals, weights) / scale;
    double excused =
        Math.max(
            Math.min(MOST_ESTIMATED, error.size()), stated ? norm(errors, weights) / scale : 0);
    Supplier<String> message =
        () ->
            String.format(
                Locale.ROOT,
                "the fit does not describe the data: it is off by %.2g of L, most of all near %s,"
                    + " and their error is about %.2g. Check the threshold and sigma_I, and whether"
                    + " a line is missing from the poles; the method may also be too stiff for this"
                    + " response",
                misfit,
                worstRow(weights),
                error.size());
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

  /** Over the trusted rows, each divided by its weight. */
  private double norm(double[] values, double[] weights) {
    return Vectors.norm(Arrays.stream(counted).mapToDouble(i -> values[i] / weights[i]).toArray());
  }

  private String worstRow(double[] weights) {
    IntToDoubleFunction size = i -> Math.abs(residuals[i] / weights[i]);
    return Words.brief(
        data.sigmaR(
            Arrays.stream(counted)
                .reduce((a, b) -> size.applyAsDouble(b) > size.applyAsDouble(a) ? b : a)
                .orElseThrow()));
  }

  private void checkDirections(double[] errors, boolean stated, Findings findings) {
    ThinnedRows few = ThinnedRows.of(result);
    Directions directions = Directions.of(result, few);
    double[] signal = directions.of(few.of(data.values()));
    double chi = Vectors.norm(directions.of(few.of(residuals)));
    int count = directions.size();
    double noise = Math.sqrt(count);
    double most =
        Math.max(noise + Math.max(noise, DEVIATIONS), stated ? 0 : UNSEEN * Vectors.norm(signal));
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
                    + ". Check the threshold, sigma_I and the errors, and whether a line is missing"
                    + " from the poles; the method may also be too stiff for this response");
    Optional<Band> band = result.band();
    if (fits && band.isPresent() && result.solution().spectrum().isEmpty()) {
      BandAudit.check(result, band.get(), directions, signal, findings);
    }
  }
}
