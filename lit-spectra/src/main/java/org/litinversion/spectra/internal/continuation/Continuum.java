package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Resonance;
import org.litinversion.api.Response;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.spectra.internal.base.BaseFit;
import org.litinversion.spectra.internal.base.Estimate;

/** The response behind the continuum's lines, in the user's units. */
final class Continuum {
  private final Measure measure;
  private final Verdict verdict;
  private final List<Poles.Stable> poles;
  private final Profile profile;
  private final boolean signed;
  private final Levels levels;
  private final double seenTo;

  /** The index of the listed line that shares in the constraints, or −1. */
  private final int shallow;

  private Continuum(
      Measure measure,
      Verdict verdict,
      List<Poles.Stable> poles,
      Profile profile,
      boolean signed,
      Levels levels,
      double seenTo,
      int shallow) {
    this.measure = measure;
    this.verdict = verdict;
    this.poles = poles;
    this.profile = profile;
    this.signed = signed;
    this.levels = levels;
    this.seenTo = seenTo;
    this.shallow = shallow;
  }

  /** The rational fits' share of the weight, the order of the best, and their relative error. */
  record Verdict(double share, int order, double error) {}

  /** Fits the lines on every contour, and if asked, weighs those fits against the base fit. */
  static Continuum of(
      Problem problem,
      Levels levels,
      Edge edge,
      boolean withBase,
      Parallel parallel,
      Progress progress) {
    double seenTo =
        problem.spectrum().isPresent() ? Double.POSITIVE_INFINITY : problem.covered().to();
    Measure measure =
        Measure.of(
            levels,
            problem.threshold(),
            edge,
            problem.spectrum().isPresent() ? seenTo : problem.span().to());
    List<Line> listed = levels.listed();
    int shallow =
        IntStream.range(0, listed.size())
            .filter(i -> listed.get(i).energy() < problem.threshold())
            .filter(i -> listed.get(i).strength() != 0)
            .reduce((a, b) -> listed.get(b).energy() > listed.get(a).energy() ? b : a)
            .orElse(-1);
    Constraints constraints = constraints(problem, listed, measure, shallow);
    Source source = Source.of(problem);
    Consensus fits =
        Consensus.of(measure, source, problem.signed(), parallel, progress.part(0, 0.6));
    List<Complex> sharp = Poles.sharp(fits);
    Nodes nodes = Nodes.of(measure, sharp);
    Optional<Estimate> base =
        withBase
            ? Optional.of(
                BaseFit.of(
                    measure.lines(),
                    problem.thresholdExponent(),
                    nodes.all(),
                    parallel,
                    progress.part(0.6, 1)))
            : Optional.empty();
    Blend blend = Blend.of(fits, base, nodes);
    List<Poles.Stable> poles = blend.share() > 0.5 ? Poles.stable(fits) : List.of();
    List<Double> known =
        poles.stream().filter(Poles.Stable::isKnown).map(one -> one.z().sqrt().getReal()).toList();
    HiddenErrors hidden =
        new HiddenErrors(
            blend,
            fits.error(),
            known,
            sharp.stream().map(Complex::getReal).toList(),
            nodes,
            measure,
            source);
    return new Continuum(
        measure,
        new Verdict(blend.share(), fits.entries().get(0).fit().order(), fits.error()),
        poles,
        Profile.of(blend.estimate(), hidden::about, nodes, measure, problem, constraints),
        problem.signed(),
        levels,
        seenTo,
        shallow);
  }

  private static Constraints constraints(
      Problem problem, List<Line> listed, Measure measure, int shallow) {
    double discrete =
        Stream.concat(listed.stream(), problem.knownLines().stream())
            .mapToDouble(Line::strength)
            .sum();
    double total =
        // A positive spectrum has already been scaled to a stated total.
        problem.total().isPresent() && (problem.signed() || problem.spectrum().isEmpty())
            ? (problem.total().getAsDouble() - discrete) / measure.strength(problem.threshold())
            : measure.lines().stream().mapToDouble(Line::strength).sum();
    return new Constraints(
        total,
        measure.lines().stream().mapToDouble(line -> line.strength() * line.energy()).sum(),
        shallow < 0
            ? Optional.empty()
            : Optional.of(
                withError(measure.scaled(listed.get(shallow)), measure, Levels.mayCrowd(problem))));
  }

  /**
   * A box whose first state lies at k₁ has the length π/k₁, and cuts off exp(−2πκ/k₁) of a level.
   * The last line of a series stands for all its higher levels, and as well for continuum.
   */
  private static Line withError(Line level, Measure measure, boolean ofSeries) {
    double ratio = ofSeries ? 0 : Math.sqrt(-level.energy() / measure.lines().get(0).energy());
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
        < Conventions.UNSEEN;
  }

  /** The listed lines, with a change of the shallow level's strength. */
  private List<Line> lines(double change) {
    List<Line> lines = new ArrayList<>(levels.listed());
    if (shallow >= 0) {
      Line level = lines.get(shallow);
      lines.set(
          shallow,
          Line.of(level.energy(), level.strength() + change * measure.strength(level.energy())));
    }
    return lines;
  }

  List<Line> lines() {
    return lines(profile.levelChange());
  }

  private Response inUserUnits(Response ofK) {
    Interval support = new Interval(measure.omega(0), end());
    // A local, so that the result does not keep all the candidates alive.
    Measure units = measure;
    return omega -> support.contains(omega) ? units.response(omega) * ofK.at(units.k(omega)) : 0;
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
    Random random = new Random(0);
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        inUserUnits(k -> Math.max(least, mean.at(k) - Normal.Z95 * deviation.at(k))),
        inUserUnits(k -> mean.at(k) + Normal.Z95 * deviation.at(k)),
        Stream.generate(() -> profile.draw(random))
            .limit(Conventions.DRAWS)
            .map(
                change ->
                    new Band.Draw(
                        inUserUnits(k -> Math.max(least, mean.at(k) + change.continuum().at(k))),
                        lines(profile.levelChange() + change.level())))
            .toList());
  }

  List<Resonance> resonances() {
    return poles.stream().filter(Poles.Stable::isKnown).map(this::resonance).toList();
  }

  /** Whether a line lies within the width of a pole that the fits share. */
  boolean explains(Line line) {
    return poles.stream()
        .map(this::resonance)
        .anyMatch(pole -> Math.abs(pole.energy() - line.energy()) < pole.width());
  }

  private Resonance resonance(Poles.Stable pole) {
    Complex at = measure.omega(pole.z());
    double error = measure.omega(pole.z().add(pole.error())).subtract(at).abs();
    return new Resonance(at.getReal(), error, -2 * at.getImaginary(), 2 * error);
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

  /** Whether an energy lies within the reach of the contours. */
  boolean reaches(double omega) {
    return measure.k(omega) < Contour.LONGEST;
  }

  boolean hasStep() {
    return profile.hasStep();
  }

  Verdict verdict() {
    return verdict;
  }
}
