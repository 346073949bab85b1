package org.litinversion.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Vectors;

/**
 * Looks for the ripple of a finite basis before a fit can rebuild its lines. At each noise level it
 * asks whether the new detail is better explained by a {@link Comb} than by a rougher response.
 */
final class CombSearch {
  /** Small steps, so that a ripple is met while the response is still too smooth to hold it. */
  private static final double RATIO = Math.sqrt(10);

  /**
   * The log evidence that a comb must gain: far more than the best of some hundred gains by chance.
   */
  private static final double DECISIVE = 12;

  /** Four lines over the range of the data; fewer are peaks of the response. */
  private static final int SLOWEST = 12;

  /**
   * The search goes this far beyond the fastest wave that the mesh could mistake for a response.
   */
  private static final double BEYOND_MESH = 1.5;

  /** A ripple is invisible when its amplitude is this many times below the noise level. */
  private static final double INVISIBLE = 10;

  /** The band of evenly spaced lines, which only has to bridge the grid of frequencies. */
  private static final double EVEN_WIDTH = 0.7;

  /** The band of uneven lines: a share of its centre, between two limits that bound the work. */
  private static final double UNEVEN_SHARE = 0.06;

  private static final double UNEVEN_LEAST = 2;
  private static final double UNEVEN_MOST = 4;

  private static final double[] DEPTHS = {2, 0.5};

  /** Real lines follow the model only roughly, so this share of their ripple counts as noise. */
  private static final double UNMODELLED = 0.3;

  /** A comb that the data hold, with the size of its ripple relative to L. */
  static final class Ripple {
    final Comb comb;
    final double size;
    final double[][] nuisance;

    private Ripple(Comb comb, double size, double[][] nuisance) {
      this.comb = comb;
      this.size = size;
      this.nuisance = nuisance;
    }

    /** The noise level below which the ripple's model cannot be trusted. */
    double floor() {
      return UNMODELLED * size;
    }
  }

  private record Candidate(Comb comb, double gain) {}

  private CombSearch() {}

  static Optional<Ripple> run(Observations data, Prior prior, Progress progress) {
    Mesh mesh = data.shape().mesh();
    double[][] none = new double[0][];
    double[] levels = Ladder.down(data.noise(), RATIO);
    Fit fit =
        Fit.start(prior, mesh, data.at(RATIO * levels[0], none))
            .refined(Ladder.STEPS, progress.silent());
    for (int k = 0; k < levels.length; k++) {
      progress.report((double) k / levels.length);
      Fit smooth = fit.movedTo(data.at(levels[k], none));
      Fit rough = smooth.refined(Ladder.STEPS, progress.silent());
      Optional<Comb> comb = likeliest(data, smooth, fit);
      if (comb.isPresent()) {
        int count = Math.min(comb.get().extent(), fastest(mesh, data.noise()));
        double[][] columns = comb.get().columns(new Waves(data, fit, count), false);
        Fit combed =
            fit.movedTo(data.at(levels[k], columns)).refined(Ladder.STEPS, progress.silent());
        if (combed.evidence() > rough.evidence() + DECISIVE && !Ladder.lost(combed)) {
          double[] all = combed.coefficients();
          double[] ripple =
              Vectors.combine(
                  Arrays.copyOfRange(all, all.length - columns.length, all.length), columns);
          return Optional.of(
              new Ripple(
                  comb.get(),
                  Vectors.norm(ripple) / Math.sqrt(data.rows()),
                  comb.get().columns(new Waves(data, combed, count), true)));
        }
      }
      if (Ladder.lost(rough)) {
        break;
      }
      fit = rough;
    }
    return Optional.empty();
  }

  /**
   * The number of frequencies worth trying; at the end of the data a wave is damped by e^(−κ/2x).
   */
  private static int fastest(Mesh mesh, double level) {
    double visible = 2 * mesh.reach() * Math.log(2 * INVISIBLE / level);
    return Math.max(1, (int) (Math.min(visible, BEYOND_MESH * Math.PI / mesh.step()) / Waves.STEP));
  }

  /** The comb that adds most to the evidence of a fit, if that is decisive. */
  private static Optional<Comb> likeliest(Observations data, Fit fit, Fit carrier) {
    Waves waves = new Waves(data, carrier, fastest(data.shape().mesh(), fit.stage().level()));
    double[][] columns = new double[2 * waves.count()][];
    Arrays.setAll(columns, j -> fit.standardise(waves.column(j)));
    double[] overlaps = Vectors.project(columns, fit.standardData());
    Optional<Candidate> best = Optional.empty();
    for (int centre = SLOWEST; centre < waves.count(); centre++) {
      double uneven = Math.min(UNEVEN_MOST, Math.max(UNEVEN_LEAST, UNEVEN_SHARE * centre));
      // A wide band changes little from one centre to the next.
      for (double width : centre % 2 == 0 ? List.of(EVEN_WIDTH, uneven) : List.of(EVEN_WIDTH)) {
        for (double depth : DEPTHS) {
          Comb comb = new Comb(centre, width, depth);
          double needed = best.map(Candidate::gain).orElse(DECISIVE);
          double gain = gain(comb, columns, overlaps, needed);
          if (gain > needed) {
            best = Optional.of(new Candidate(comb, gain));
          }
        }
      }
    }
    return best.map(Candidate::comb);
  }

  /** The gain in log evidence, or a bound on it if that already falls short of what is needed. */
  private static double gain(Comb comb, double[][] columns, double[] overlaps, double needed) {
    int first = 2 * comb.lowest();
    int count = Math.min(columns.length, 2 * comb.highest() + 2) - first;
    double[] sizes = new double[count];
    double[] scaled = new double[count];
    for (int j = 0; j < count; j++) {
      sizes[j] = Math.sqrt(comb.variance((first + j) / 2));
      scaled[j] = sizes[j] * overlaps[first + j];
    }
    double bound = Vectors.dot(scaled, scaled) / 2;
    if (bound <= needed) {
      return bound;
    }
    double[][] rows = new double[count][];
    Arrays.setAll(rows, j -> Vectors.scaled(sizes[j], columns[first + j]));
    // det(I + Z Zᵀ) = det(I + Zᵀ Z), so the small transposed problem gives both terms.
    Posterior transposed = new Posterior(rows);
    double[] standard = transposed.standardise(scaled);
    return Vectors.dot(standard, standard) / 2 - transposed.logVolume();
  }
}
