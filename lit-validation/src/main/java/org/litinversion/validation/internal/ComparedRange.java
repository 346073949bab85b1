package org.litinversion.validation.internal;

import java.util.List;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;

/** The energies at which a model's response is compared with its truth. */
public final class ComparedRange {
  private static final double SHARE = 0.99;

  private ComparedRange() {}

  /** From the threshold at 0 to the line below which 99% of the continuum's strength lies. */
  public static Interval of(Spectrum spectrum) {
    List<Line> lines = spectrum.lines().stream().filter(line -> line.energy() > 0).toList();
    double left = SHARE * lines.stream().mapToDouble(Line::strength).sum();
    int last = 0;
    while (left > lines.get(last).strength()) {
      left -= lines.get(last++).strength();
    }
    return new Interval(0, lines.get(last).energy());
  }
}
