package org.litinversion.pipeline.internal.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.rows.BackTransform;

/** The warnings that a table of L gives cause for: about its σ_I, its errors and its rows. */
final class TableDoubts {
  /** Lines whose smooth average misses their table by this share were seen one by one. */
  private static final double SMOOTHED = 0.15;

  /** A ripple below this share of L does not disturb a plot of the response. */
  private static final double VISIBLE_RIPPLE = 3e-3;

  /** One or two maxima that are as sharp as lines may be true resonances. */
  private static final int MANY_LINES = 3;

  /** Over one σ_I, the Lorentz transform of a non-negative response falls to 0.38 at most. */
  private static final double VANISHING = 0.1;

  private final Result result;
  private final Problem problem;
  private final Transform data;
  private final List<Warning> found;

  /** It adds them to a list. */
  TableDoubts(Result result, Transform data, List<Warning> found) {
    this.result = result;
    this.data = data;
    this.found = found;
    problem = result.problem();
  }

  /**
   * A user's kernel that falls all the way from the threshold to the last σ_R has no peak there.
   */
  void ofThePeak() {
    Kernel kernel = data.kernel();
    if (KernelShape.profile(kernel).isPresent()) {
      return;
    }
    double[] sizes =
        Arrays.stream(problem.span().points(3))
            .map(omega -> Math.abs(kernel.at(omega, problem.span().to(), data.sigmaI())))
            .toArray();
    add(
        sizes[0] > sizes[1] && sizes[1] > sizes[2],
        "kernel-not-peaked",
        "the kernel "
            + kernel.label()
            + " only falls with omega, so the range of the result means nothing"
            + Words.OWN_KERNEL);
  }

  void ofTheKernel(ErrorModel model) {
    Transform rows = data.byWidth().get(0);
    double width = rows.sigmaI();
    if (problem.signed()
        || !data.kernel().equals(Kernel.LORENTZ)
        || rows.range().from() > width
        || rows.range().to() < width
        || rows.size() < 2) {
      return;
    }
    Curve curve = Curve.of(rows.sigmaR(), rows.values());
    double slope = (rows.value(1) - rows.value(0)) / (rows.sigmaR(1) - rows.sigmaR(0));
    double origin = rows.sigmaR(0) <= 0 ? curve.at(0) : rows.value(0) - slope * rows.sigmaR(0);
    add(
        rows.sigmaR(0) < width / 2
            && Math.max(
                    origin,
                    Curve.of(rows.sigmaR(), Arrays.copyOf(model.errors(), rows.size())).at(width))
                < VANISHING * curve.at(width),
        "mirror-like",
        "L vanishes at sigma_R = 0, which no Lorentz transform does. The output of RPA and"
            + " finite-amplitude codes needs the mirror kernel");
  }

  void ofTheRipple(InputError error) {
    add(
        (error.kind() == InputError.Kind.RIPPLE && error.size() > VISIBLE_RIPPLE)
            || (DataErrors.of(problem).ripple().bareLines() >= MANY_LINES && !data.isExact()),
        "resolved-lines",
        "the transform still resolves single lines, most of all near "
            + BackTransform.worstRow(result, result.residuals())
            + ", so sigma_I is too small for this basis; structure on that scale may not be"
            + " physical. Raise sigma_I, enlarge the basis, or give auto the spectrum itself");
  }

  void ofTheErrors(ErrorModel model) {
    double scatter = model.relative(model.errors());
    String used =
        String.format(
            Locale.ROOT, ", but the rows scatter by %.2g of L, which is used instead", scatter);
    add(
        data.isExact() && model.summary().kind() != InputError.Kind.ROUNDING,
        "errors-understated",
        "the data were declared exact" + used);
    data.errors()
        .ifPresent(
            stated ->
                add(
                    !DataErrors.of(data).areStated(),
                    "errors-understated",
                    String.format(
                        Locale.ROOT,
                        "the stated errors are about %.2g of L%s. Does the column hold variances?",
                        model.relative(stated),
                        used)));
  }

  void ofTheSmoothing() {
    add(
        Vectors.relativeDistance(result.backTransform(), data.values()) > SMOOTHED,
        "lines-smoothed",
        "the data show separate lines, most of all near "
            + BackTransform.worstRow(result, result.residuals())
            + "; the response is their average over the gaps. Give true levels as poles; a fit of"
            + " lines to the table lists them");
  }

  /** A row sees one of its own σ_I to either side. */
  void ofTheRows() {
    List<Integer> rows =
        IntStream.range(0, data.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> data.sigmaR(i) - data.sigmaI(i)))
            .toList();
    int last = rows.get(0);
    add(
        data.sigmaR(last) > problem.threshold() + data.sigmaI(last),
        "data-start-late",
        "the data start at "
            + Words.brief(data.range().from())
            + ", more than sigma_I above the threshold, and say little about the response below;"
            + " extend sigma_R downward");
    for (int row : rows) {
      double gap = data.sigmaR(row) - Math.max(data.sigmaR(last), problem.threshold());
      if (gap > data.sigmaI(row) + data.sigmaI(last)) {
        found.add(
            new Warning(
                "data-gap",
                "there are no data between sigma_R = "
                    + data.sigmaR(last)
                    + " and "
                    + data.sigmaR(row)
                    + ", so the response there is a guess; add rows"));
        return;
      }
      if (data.sigmaR(row) + data.sigmaI(row) > data.sigmaR(last) + data.sigmaI(last)) {
        last = row;
      }
    }
  }

  private void add(boolean applies, String code, String message) {
    if (applies) {
      found.add(new Warning(code, message));
    }
  }
}
