package org.litinversion.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a method finds: the continuum, the fitted lines, and how it came to them. Immutable. */
public final class Solution {
  // Written only between a copy and its return, so that each "with" names one field.
  private static final class Parts {
    double end = Double.POSITIVE_INFINITY;
    double[] panels = {};
    List<Line> lines = List.of();
    List<Setting> settings = List.of();
    List<Warning> warnings = List.of();
    List<Resonance> resonances = List.of();
    Optional<Spectrum> spectrum = Optional.empty();
    Optional<Scan> scan = Optional.empty();
    Optional<Band> band = Optional.empty();
    Optional<InputError> inputError = Optional.empty();
    Optional<Options> repeat = Optional.empty();
    Optional<Resolution> resolution = Optional.empty();
  }

  private final Response continuum;
  private final Interval trusted;
  private final Parts parts;

  private Solution(Response continuum, Interval trusted, Parts parts) {
    this.continuum = continuum;
    this.trusted = trusted;
    this.parts = parts;
  }

  /**
   * A continuum and the range in which the data determine it. The pipeline evaluates the continuum
   * only from the threshold to its {@linkplain #endingAt end}.
   */
  public static Solution of(Response continuum, Interval trusted) {
    return new Solution(continuum, trusted, new Parts());
  }

  private Solution with(Consumer<Parts> change) {
    Parts copy = new Parts();
    copy.end = parts.end;
    copy.panels = parts.panels;
    copy.lines = parts.lines;
    copy.settings = parts.settings;
    copy.warnings = parts.warnings;
    copy.resonances = parts.resonances;
    copy.spectrum = parts.spectrum;
    copy.scan = parts.scan;
    copy.band = parts.band;
    copy.inputError = parts.inputError;
    copy.repeat = parts.repeat;
    copy.resolution = parts.resolution;
    change.accept(copy);
    return new Solution(continuum, trusted, copy);
  }

  /** The same with another range in which the data determine the continuum. */
  public Solution trustedIn(Interval range) {
    return new Solution(continuum, range, parts);
  }

  /** States that the continuum is zero above an energy. Otherwise it reaches to infinity. */
  public Solution endingAt(double energy) {
    Require.that(energy >= trusted.from(), "the continuum ends before its trusted range starts");
    return with(copy -> copy.end = energy);
  }

  /**
   * Gives ascending energies between which the continuum is smooth. A method needs this only for
   * structure far narrower than σ_I. The pipeline completes them to the panels on which a result is
   * integrated and stored.
   */
  public Solution withPanels(double[] edges) {
    double[] panels = Require.finiteCopy(edges, edges.length, "the edge of a panel");
    Require.ascending(panels, "the edges of the panels");
    return with(copy -> copy.panels = panels);
  }

  /**
   * Sets the fitted lines, one for each pole of the problem and in their order, then any that the
   * method found by itself.
   */
  public Solution withLines(List<Line> lines) {
    return with(copy -> copy.lines = List.copyOf(lines));
  }

  /** Sets the resonances. They are part of the continuum, not additions to it. */
  public Solution withResonances(List<Resonance> resonances) {
    return with(copy -> copy.resonances = List.copyOf(resonances));
  }

  /**
   * States that the response was drawn from lines, the problem's own or those behind its table. It
   * is then not expected to follow the ripple that they leave in L.
   */
  public Solution withSpectrum(Spectrum spectrum) {
    return with(copy -> copy.spectrum = Optional.of(spectrum));
  }

  /**
   * States that the continuum, its band and its draws are not R but R folded with a resolution. The
   * lines are not folded, and the fold leaves them out. What the fold moves below the threshold is
   * not shown.
   */
  public Solution foldedWith(Resolution resolution) {
    return with(copy -> copy.resolution = Optional.of(resolution));
  }

  /** Records a value that was used, and why. */
  public Solution withSetting(String name, Object value, String reason) {
    Setting setting = new Setting(name, value.toString(), reason);
    return with(
        copy -> copy.settings = Stream.concat(copy.settings.stream(), Stream.of(setting)).toList());
  }

  /** Adds a warning. */
  public Solution withWarning(String code, String message) {
    return with(
        copy ->
            copy.warnings =
                Stream.concat(copy.warnings.stream(), Stream.of(new Warning(code, message)))
                    .toList());
  }

  /** Replaces all warnings, as a program does that rewords them for its users. */
  public Solution withWarnings(List<Warning> warnings) {
    return with(copy -> copy.warnings = List.copyOf(warnings));
  }

  /** Records the candidates that were scanned. */
  public Solution withScan(Scan scan) {
    return with(copy -> copy.scan = Optional.of(scan));
  }

  /** Sets the band. */
  public Solution withBand(Band band) {
    return with(copy -> copy.band = Optional.of(band));
  }

  /** Records the method's own estimate of the input's error. Otherwise the kernel's is reported. */
  public Solution withInputError(InputError error) {
    return with(copy -> copy.inputError = Optional.of(error));
  }

  /** Gives the options that repeat this regularisation without a search; resampling uses them. */
  public Solution withRepeatOptions(Options options) {
    return with(copy -> copy.repeat = Optional.of(options));
  }

  /** The continuum as the method gave it. {@link Result#response} is the one to evaluate. */
  public Response continuum() {
    return continuum;
  }

  /** The range in which the data determine the continuum. */
  public Interval trusted() {
    return trusted;
  }

  /** The energy above which the continuum is zero; may be infinite. */
  public double end() {
    return parts.end;
  }

  /** The edges of the panels on which the continuum is smooth; empty if there are none. */
  public double[] panels() {
    return parts.panels.clone();
  }

  /** The fitted lines. */
  public List<Line> lines() {
    return parts.lines;
  }

  /** The resonances, by ascending energy. */
  public List<Resonance> resonances() {
    return parts.resonances;
  }

  /** The lines from which the response was drawn, if it was. */
  public Optional<Spectrum> spectrum() {
    return parts.spectrum;
  }

  /** The resolution that the continuum is folded with, if it is. */
  public Optional<Resolution> resolution() {
    return parts.resolution;
  }

  /** The values used. */
  public List<Setting> settings() {
    return parts.settings;
  }

  /** The warnings. */
  public List<Warning> warnings() {
    return parts.warnings;
  }

  /** The candidates scanned, if there was a scan. */
  public Optional<Scan> scan() {
    return parts.scan;
  }

  /** The band as the method gave it, if any. */
  public Optional<Band> band() {
    return parts.band;
  }

  /** The error of the input, if it was estimated. */
  public Optional<InputError> inputError() {
    return parts.inputError;
  }

  /** The options that repeat this regularisation, if the method gave them. */
  public Optional<Options> repeatOptions() {
    return parts.repeat;
  }
}
