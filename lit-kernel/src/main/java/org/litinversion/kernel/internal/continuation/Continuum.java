package org.litinversion.kernel.internal.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Resonance;
import org.litinversion.api.Response;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.Levels;

/** The response behind the continuum's lines, in the user's units. */
final class Continuum {
  /** 95% of a normal distribution lies within this many standard deviations. */
  static final double Z95 = 1.96;

  /** Enough for 10% on the error of an integral. */
  private static final int DRAWS = 48;

  private static final long SEED = 2018;

  private final Measure measure;
  private final List<Consensus.Entry> entries;
  private final List<Poles.Stable> poles;
  private final Profile profile;
  private final boolean signed;

  Continuum(
      Problem problem,
      Levels levels,
      Function<Measure, List<List<Candidate>>> others,
      Parallel parallel,
      Progress progress) {
    boolean whole = problem.spectrum().isPresent();
    measure =
        new Measure(
            levels, problem.threshold(), whole ? Double.POSITIVE_INFINITY : problem.span().to());
    signed = problem.signed();
    List<List<Candidate>> families =
        new ArrayList<>(
            parallel.map(
                RationalFit.CONTOURS, progress.part(0, 0.5), c -> RationalFit.on(c, measure)));
    families.addAll(others.apply(measure));
    Poles found =
        new Poles(
            Consensus.rank(families, signed, parallel, progress.part(0.5, 0.9)),
            parallel,
            progress.part(0.9, 1));
    entries = found.charged();
    poles = found.stable();
    double discrete =
        Stream.concat(levels.listed().stream(), problem.knownLines().stream())
            .mapToDouble(Line::strength)
            .sum();
    double total =
        problem.total().isPresent()
            ? (problem.total().getAsDouble() - discrete) / measure.strength()
            : measure.lines().stream().mapToDouble(Line::strength).sum();
    profile = new Profile(entries, new Nodes(measure, poles), measure, problem, total);
  }

  private Response inUserUnits(Response ofK) {
    double scale = measure.strength() / measure.unit();
    Interval support = new Interval(measure.omega(0), end());
    return omega -> support.contains(omega) ? scale * ofK.at(measure.k(omega)) : 0;
  }

  Response response() {
    return inUserUnits(profile.response());
  }

  double end() {
    return measure.omega(profile.end());
  }

  Band band(List<Line> lines) {
    Response mean = profile.response();
    Response deviation = profile.deviation();
    double least = signed ? Double.NEGATIVE_INFINITY : 0;
    Random random = new Random(SEED);
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        inUserUnits(k -> Math.max(least, mean.at(k) - Z95 * deviation.at(k))),
        inUserUnits(k -> mean.at(k) + Z95 * deviation.at(k)),
        Stream.generate(() -> profile.draw(random))
            .limit(DRAWS)
            .map(change -> new Band.Draw(inUserUnits(k -> mean.at(k) + change.at(k)), lines))
            .toList());
  }

  List<Resonance> resonances() {
    double unit = measure.unit();
    return poles.stream()
        .map(
            pole ->
                new Resonance(
                    measure.omega(0) + unit * pole.z().getReal(),
                    unit * pole.error(),
                    unit * pole.width(),
                    2 * unit * pole.error()))
        .toList();
  }

  /** The L2 norm of the band's half-width, as a share of the response's. */
  double uncertainty() {
    return Z95 * profile.relativeError();
  }

  /** The energies that hold the central four fifths of the variance. */
  Interval doubtful() {
    return new Interval(
        measure.omega(profile.varianceQuantile(0.1)), measure.omega(profile.varianceQuantile(0.9)));
  }

  /** The rational fits' share of the weight. */
  double rationalShare() {
    double[] weights = Consensus.weights(entries, Profile.MEAN_POWER);
    return IntStream.range(0, weights.length)
        .filter(i -> entries.get(i).candidate() instanceof RationalFit)
        .mapToDouble(i -> weights[i])
        .sum();
  }

  /** The order of the candidate with the most weight. */
  int order() {
    return entries.stream()
        .min(Comparator.comparingDouble(Consensus.Entry::error))
        .orElseThrow()
        .candidate()
        .order();
  }
}
