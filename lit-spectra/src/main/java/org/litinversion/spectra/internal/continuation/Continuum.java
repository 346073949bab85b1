package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.Levels;

/** The response behind the continuum's lines, in the user's units. */
final class Continuum {
  /** Enough for 10% on the error of an integral. */
  private static final int DRAWS = 48;

  /** A table that leaves less than this share of the strength beyond its end has shown it all. */
  private static final double UNSEEN = 1e-3;

  private static final long SEED = 2018;

  private final Measure measure;
  private final List<Consensus.Entry> entries;
  private final List<Poles.Stable> poles;
  private final Profile profile;
  private final boolean signed;
  private final Levels levels;
  private final double seenTo;

  /** The index of the listed line that shares in the constraints, or −1. */
  private final int shallow;

  private Continuum(
      Measure measure,
      List<Consensus.Entry> entries,
      List<Poles.Stable> poles,
      Profile profile,
      boolean signed,
      Levels levels,
      double seenTo,
      int shallow) {
    this.measure = measure;
    this.entries = entries;
    this.poles = poles;
    this.profile = profile;
    this.signed = signed;
    this.levels = levels;
    this.seenTo = seenTo;
    this.shallow = shallow;
  }

  /** Fits the lines on every contour, and blends the fits with any other families. */
  static Continuum of(
      Problem problem,
      Levels levels,
      Function<Measure, List<List<Candidate>>> others,
      Parallel parallel,
      Progress progress) {
    double seenTo =
        problem.spectrum().isPresent() ? Double.POSITIVE_INFINITY : problem.covered().to();
    Measure measure =
        Measure.of(
            levels,
            problem.threshold(),
            problem.spectrum().isPresent() ? seenTo : problem.span().to());
    List<Line> listed = levels.listed();
    int shallow =
        IntStream.range(0, listed.size())
            .filter(i -> listed.get(i).energy() < problem.threshold())
            .filter(i -> listed.get(i).strength() != 0)
            .reduce((a, b) -> listed.get(b).energy() > listed.get(a).energy() ? b : a)
            .orElse(-1);
    Constraints constraints = constraints(problem, listed, measure, shallow);
    List<List<Candidate>> families =
        new ArrayList<>(
            parallel.map(
                RationalFit.CONTOURS,
                progress.part(0, 0.5),
                c -> RationalFit.on(c, measure, Source.of(problem))));
    families.addAll(others.apply(measure));
    Blend blend = blend(families, measure, constraints, problem, parallel, progress.part(0.5, 0.9));
    if (blend.profile.losesStrength()) {
      BulkStrength strength = BulkStrength.of(measure);
      List<List<Candidate>> sound =
          families.stream().map(family -> family.stream().filter(strength::isIn).toList()).toList();
      if (sound.stream().filter(family -> !family.isEmpty()).count() > 1) {
        blend = blend(sound, measure, constraints, problem, parallel, progress.part(0.9, 1));
      }
    }
    return new Continuum(
        measure,
        blend.entries,
        blend.poles,
        blend.profile,
        problem.signed(),
        levels,
        seenTo,
        shallow);
  }

  private record Blend(List<Consensus.Entry> entries, List<Poles.Stable> poles, Profile profile) {}

  private static Blend blend(
      List<List<Candidate>> families,
      Measure measure,
      Constraints constraints,
      Problem problem,
      Parallel parallel,
      Progress progress) {
    Poles found =
        Poles.of(
            Consensus.rank(
                families,
                problem.signed(),
                Source.of(problem).witnesses,
                parallel,
                progress.part(0, 0.8)),
            parallel,
            progress.part(0.8, 1));
    List<Consensus.Entry> charged = found.charged();
    return new Blend(
        charged,
        found.stable(),
        Profile.of(charged, Nodes.of(measure, found.stable()), measure, problem, constraints));
  }

  private static Constraints constraints(
      Problem problem, List<Line> listed, Measure measure, int shallow) {
    double discrete =
        Stream.concat(listed.stream(), problem.knownLines().stream())
            .mapToDouble(Line::strength)
            .sum();
    double total =
        problem.total().isPresent()
            ? (problem.total().getAsDouble() - discrete) / measure.strength()
            : measure.lines().stream().mapToDouble(Line::strength).sum();
    return new Constraints(
        total,
        measure.lines().stream().mapToDouble(line -> line.strength() * line.energy()).sum(),
        shallow < 0
            ? Optional.empty()
            : Optional.of(withError(measure.scaled(listed.get(shallow)), measure)));
  }

  /**
   * A box whose first state lies at k₁ has the length π/k₁, and cuts off exp(−2πκ/k₁) of a level.
   */
  private static Line withError(Line level, Measure measure) {
    double ratio = Math.sqrt(-level.energy() / measure.lines().get(0).energy());
    return level.withError(Math.abs(level.strength()) * Math.exp(-2 * Math.PI * ratio));
  }

  /**
   * Whether the data show all the strength, as a spectrum does, and not only that up to their end.
   */
  boolean isComplete() {
    double end = Math.pow(measure.k(seenTo), 2);
    return measure.lines().stream()
            .filter(line -> line.energy() > end)
            .mapToDouble(line -> Math.abs(line.strength()))
            .sum()
        < UNSEEN;
  }

  /** The listed lines, with a change of the shallow level's strength. */
  private List<Line> lines(double change) {
    List<Line> lines = new ArrayList<>(levels.listed());
    if (shallow >= 0) {
      Line level = lines.get(shallow);
      lines.set(shallow, Line.of(level.energy(), level.strength() + change * measure.strength()));
    }
    return lines;
  }

  List<Line> lines() {
    return lines(profile.levelChange());
  }

  private Response inUserUnits(Response ofK) {
    double scale = measure.strength() / measure.unit();
    Interval support = new Interval(measure.omega(0), end());
    // A local, so that the result does not keep all the candidates alive.
    Measure units = measure;
    return omega -> support.contains(omega) ? scale * ofK.at(units.k(omega)) : 0;
  }

  Response response() {
    return inUserUnits(profile.response());
  }

  double end() {
    return measure.omega(profile.end());
  }

  Band band() {
    Response mean = profile.response();
    Response deviation = profile.deviation();
    double least = signed ? Double.NEGATIVE_INFINITY : 0;
    Random random = new Random(SEED);
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        inUserUnits(k -> Math.max(least, mean.at(k) - Normal.Z95 * deviation.at(k))),
        inUserUnits(k -> mean.at(k) + Normal.Z95 * deviation.at(k)),
        Stream.generate(() -> profile.draw(random))
            .limit(DRAWS)
            .map(
                change ->
                    new Band.Draw(
                        inUserUnits(k -> Math.max(least, mean.at(k) + change.continuum().at(k))),
                        lines(profile.levelChange() + change.level())))
            .toList());
  }

  List<Resonance> resonances() {
    double unit = measure.unit();
    return poles.stream()
        .filter(Poles.Stable::isKnown)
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
    return Normal.Z95 * profile.relativeError(measure.k(seenTo));
  }

  /** The energies that hold the central four fifths of the variance. */
  Interval doubtful() {
    return new Interval(
        measure.omega(profile.varianceQuantile(0.1, measure.k(seenTo))),
        measure.omega(profile.varianceQuantile(0.9, measure.k(seenTo))));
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
