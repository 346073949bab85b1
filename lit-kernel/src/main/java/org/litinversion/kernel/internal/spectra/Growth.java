package org.litinversion.kernel.internal.spectra;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;

/** Whether some spectra come from growing bases, as far as their sizes tell. */
public final class Growth {
  public static final String CODE = "series-order";

  /** A chain whose spectrum is wider by this share has a larger basis, whatever its steps. */
  private static final double WIDER = 0.01;

  private Growth() {}

  /** Whether each is larger than the one before. */
  public static boolean isSteady(List<Spectrum> runs) {
    return IntStream.range(1, runs.size())
        .allMatch(k -> runs.get(k - 1).size() < runs.get(k).size());
  }

  /** A warning if one is larger than a later one. */
  public static Optional<Warning> warning(List<Spectrum> runs) {
    for (int later = runs.size() - 1; later > 0; later--) {
      for (int earlier = 0; earlier < later; earlier++) {
        Spectrum run = runs.get(earlier);
        if (isLarger(run, runs.get(later))) {
          return Optional.of(
              outOfOrder(
                  "run "
                      + (earlier + 1)
                      + " has "
                      + run.size()
                      + (run.isLanczos() ? " Lanczos steps" : " lines")
                      + ", and run "
                      + (later + 1)
                      + " only "
                      + runs.get(later).size()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isLarger(Spectrum a, Spectrum b) {
    boolean chain = a.isLanczos() || b.isLanczos();
    return a.size() > b.size() && !(chain && width(b) > (1 + WIDER) * width(a));
  }

  private static double width(Spectrum spectrum) {
    List<Line> lines = spectrum.lines();
    return lines.get(lines.size() - 1).energy() - lines.get(0).energy();
  }

  /** The warning for any sign of a wrong order. */
  public static Warning outOfOrder(String sign) {
    return new Warning(
        CODE,
        "the runs seem to be out of order: "
            + sign
            + ". The result is that of the last run, so give the smallest basis first; a shell"
            + " sorts N100 before N20");
  }
}
