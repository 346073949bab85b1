package org.litinversion.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.litinversion.api.FittedLine;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.pipeline.internal.diagnosis.TimeChecks;
import org.litinversion.spectra.internal.lines.CorrelatorLines;
import org.litinversion.spectra.internal.lines.LinePolish;
import org.litinversion.spectra.internal.lines.TableLines;

/**
 * The lines behind a table or a correlator, by ascending energy.
 *
 * @param misfit the weighted residual, as a share of the data
 */
public record LineFit(List<FittedLine> lines, double misfit, List<Warning> warnings) {
  /** Two or three close lines can be real; a longer row at the limit of resolution need not be. */
  private static final int CROWD = 4;

  /** Copies the lists. */
  public LineFit {
    lines = List.copyOf(lines);
    warnings = List.copyOf(warnings);
  }

  static LineFit of(Transform data, Progress progress) {
    if (!KernelShape.isOfAResolvent(data.kernel())) {
      throw new InvalidInputException(
          "lines can be found only under the Lorentz or the mirror kernel, not under "
              + data.kernel().label());
    }
    TableLines rough =
        TableLines.anywhere(Problem.of(data, data.range().from()), progress.part(0, 0.5));
    if (rough.lines().isEmpty()) {
      throw new InvalidInputException("no lines of positive strength fit this transform");
    }
    List<FittedLine> lines = LinePolish.of(rough, progress.part(0.5, 1).silent());
    List<Warning> warnings = new ArrayList<>(rough.misfitWarning().stream().toList());
    if (data.hasCovariance()) {
      warnings.add(
          new Warning(
              "covariance-unused",
              "the lines of a table of L use only the diagonal of its covariance, so their errors"
                  + " may be too small"));
    }
    List<Line> crowded =
        new TableLines(
                lines.stream().map(line -> Line.of(line.energy(), line.strength())).toList(),
                rough.misfit(),
                rough.precision(),
                rough.problem())
            .crowded();
    if (crowded.size() >= CROWD) {
      warnings.add(
          new Warning(
              "lines-unresolved",
              crowded.size()
                  + " lines between "
                  + Words.brief(crowded.get(0).energy())
                  + " and "
                  + Words.brief(crowded.get(crowded.size() - 1).energy())
                  + " are as close as the data can resolve, and may stand for more lines or a"
                  + " continuum. Use a smaller sigma_I or more digits"));
    }
    progress.report(1);
    return new LineFit(lines, rough.misfit(), warnings);
  }

  static LineFit ofCorrelator(ImaginaryTime data, Progress progress) {
    TimeChecks.requireForLines(data);
    CorrelatorLines found = CorrelatorLines.of(data, progress);
    if (found.lines().isEmpty()) {
      throw new InvalidInputException(
          "no line of positive strength stands out from the errors of this correlator");
    }
    List<Warning> warnings = new ArrayList<>();
    if (!found.fits()) {
      warnings.add(
          new Warning(
              "misfit",
              "the lines do not describe the correlator: chi^2 is "
                  + Words.brief(found.chi2())
                  + " for "
                  + found.freedom()
                  + " degrees of freedom, so their errors are too small. Check the kernel and the"
                  + " errors, or leave out the earliest rows"
                  + Terms.sampleAdvice(data)));
    }
    List<String> open =
        found.unresolved().stream().map(line -> Words.brief(line.energy())).toList();
    if (!open.isEmpty()) {
      warnings.add(
          new Warning(
              "lines-unresolved",
              "the data barely fix the line"
                  + (open.size() == 1 ? " at " : "s at ")
                  + String.join(", ", open)
                  + ". Such a line may stand for several or a continuum, and its errors are"
                  + " rough"));
    }
    progress.report(1);
    return new LineFit(found.lines(), Math.sqrt(found.chi2()) / found.signal(), warnings);
  }

  /** These lines as a spectrum. */
  public Spectrum spectrum() {
    return Spectrum.ofLines(
        lines.stream().map(line -> Line.of(line.energy(), line.strength())).toList());
  }
}
