package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.litinversion.api.internal.Limit;

/**
 * Some data and what is known about their response. All energies lie on one axis, in one unit.
 * Unless told otherwise the response is non-negative, has no lines, and rises from the threshold
 * with an unknown power.
 */
public final class Problem {
  /** Higher powers than any centrifugal barrier gives would only overflow. */
  private static final int MAX_EXPONENT = 20;

  private final Data data;

  /** A user's class may show its own arrays, so their hash tells whether they were reused. */
  private final int fingerprint;

  private final double threshold;
  private final OptionalDouble exponent;
  private final List<Double> poles;
  private final List<Line> knownLines;
  private final boolean signed;
  private final OptionalDouble total;
  private final Optional<Spectrum> spectrum;

  private Problem(
      Data data,
      double threshold,
      OptionalDouble exponent,
      List<Double> poles,
      List<Line> knownLines,
      boolean signed,
      OptionalDouble total,
      Optional<Spectrum> spectrum) {
    Limit.POLES.require(poles.size(), InvalidInputException::new);
    Limit.KNOWN_LINES.require(knownLines.size(), InvalidInputException::new);
    this.spectrum = spectrum;
    this.threshold = Require.finite(threshold, "the threshold");
    this.data =
        data instanceof ImaginaryTime correlator
            ? correlator.above(
                threshold,
                Stream.concat(poles.stream(), knownLines.stream().map(Line::energy)).toList(),
                signed)
            : data;
    fingerprint = fingerprint(data);
    this.exponent = exponent;
    this.poles = poles;
    this.knownLines = knownLines;
    this.signed = signed;
    this.total = total;
    DataChecks.require(this.data, threshold, poles.size());
    if (data.support().isPresent()) {
      poles.forEach(pole -> DataChecks.requireInSupport(data, pole, "a pole"));
      knownLines.forEach(line -> DataChecks.requireInSupport(data, line.energy(), "a known line"));
    }
  }

  private static int fingerprint(Data data) {
    return data instanceof Transform ? 0 : Arrays.hashCode(data.values());
  }

  /** The problem of a response that is zero below the threshold. */
  public static Problem of(Transform transform, double threshold) {
    return of((Data) transform, threshold);
  }

  /** The same for data of any kind. */
  public static Problem of(Data data, double threshold) {
    return new Problem(
        data,
        threshold,
        OptionalDouble.empty(),
        List.of(),
        List.of(),
        false,
        OptionalDouble.empty(),
        Optional.empty());
  }

  /** The same knowledge with other data, which no longer stand for a spectrum. */
  public Problem withTransform(Transform table) {
    return withData(table);
  }

  /** The same for data of any kind. */
  public Problem withData(Data other) {
    return new Problem(
        other, threshold, exponent, poles, knownLines, signed, total, Optional.empty());
  }

  /**
   * States that the transform is that of a spectrum, so that methods can use the spectrum itself.
   * {@code Sampling} in lit-kernel makes such a problem from the spectrum alone.
   */
  public Problem withSpectrum(Spectrum lines) {
    return new Problem(
        transform(), threshold, exponent, poles, knownLines, signed, total, Optional.of(lines));
  }

  /** The spectrum behind the transform, where it was given. It holds the known lines too. */
  public Optional<Spectrum> spectrum() {
    return spectrum;
  }

  /** States that R ∝ (ω − threshold)^power just above the threshold, with 0 ≤ power ≤ 20. */
  public Problem withThresholdExponent(double power) {
    Require.that(
        power >= 0 && power <= MAX_EXPONENT,
        "the threshold exponent must be from 0 to " + MAX_EXPONENT + ", not " + power);
    return new Problem(
        data(), threshold, OptionalDouble.of(power), poles, knownLines, signed, total, spectrum);
  }

  /** Adds a line whose strength is to be fitted. */
  public Problem withPole(double energy) {
    requireNew(Require.finite(energy, "the energy of a pole"));
    return new Problem(
        data(),
        threshold,
        exponent,
        Stream.concat(poles.stream(), Stream.of(energy)).toList(),
        knownLines,
        signed,
        total,
        spectrum);
  }

  /** Adds a line of known strength, which is subtracted from the data. */
  public Problem withKnownLine(double energy, double strength) {
    return withKnownLine(Line.of(energy, strength));
  }

  /**
   * The same for a line that may have an error. The pipeline carries that error into the band and
   * the bounds, so a method need only subtract the line.
   */
  public Problem withKnownLine(Line line) {
    requireNew(line.energy());
    return new Problem(
        data(),
        threshold,
        exponent,
        poles,
        Stream.concat(knownLines.stream(), Stream.of(line)).toList(),
        signed,
        total,
        spectrum);
  }

  private void requireNew(double energy) {
    Require.that(
        Stream.concat(poles.stream(), knownLines.stream().map(Line::energy))
            .noneMatch(other -> other == energy),
        "there are two poles at " + energy);
  }

  /** Allows the response and the lines to be negative. */
  public Problem asSigned() {
    return new Problem(data(), threshold, exponent, poles, knownLines, true, total, spectrum);
  }

  /** States the total strength: ∫R dω out to infinity, plus all lines. */
  public Problem withTotal(double strength) {
    return new Problem(
        data(),
        threshold,
        exponent,
        poles,
        knownLines,
        signed,
        OptionalDouble.of(Require.finite(strength, "the total strength")),
        spectrum);
  }

  /** The data as given, known lines included. */
  public Data data() {
    if (fingerprint(data) != fingerprint) {
      throw new InvalidInputException(
          "the values of the "
              + data.kind()
              + " data have changed since the problem was made; give each problem its own arrays");
    }
    return data;
  }

  /**
   * The same as a table of L.
   *
   * @throws InvalidInputException if they are of another kind
   */
  public Transform transform() {
    if (data instanceof Transform table) {
      return table;
    }
    throw new InvalidInputException(
        "this needs a table of L, but the " + data.kind() + " data have no sigma_R and sigma_I");
  }

  /** That table less the known lines: what the continuum and the poles have to explain. */
  public Transform withoutKnownLines() {
    Transform transform = transform();
    double[] values = transform.values();
    for (Line line : knownLines) {
      for (int i = 0; i < values.length; i++) {
        values[i] -=
            line.strength()
                * transform.kernel().at(line.energy(), transform.sigmaR(i), transform.sigmaI(i));
      }
    }
    return transform.withValues(values);
  }

  /** The energy below which the continuum is zero. */
  public double threshold() {
    return threshold;
  }

  /** From the threshold to the end of the data's range, which for a table is the last σ_R. */
  public Interval span() {
    return new Interval(threshold, data.range().to());
  }

  /** From the threshold to an energy above it, which the data must reach. */
  public Interval spanTo(double end) {
    Require.that(
        end > threshold && end <= span().to(),
        "the upper end "
            + end
            + " must lie above the threshold and within the data, which end at "
            + span().to());
    return new Interval(threshold, end);
  }

  /**
   * What the data speak for above the threshold. A table loses its last σ_I, in which it cannot
   * tell the response from its tail. Most methods trust this range.
   */
  public Interval covered() {
    Interval above = new Interval(Math.max(threshold, data.range().from()), data.range().to());
    return data instanceof Transform table ? above.shortenedBy(table.sigmaI()) : above;
  }

  /** The power with which the continuum rises, where known. */
  public OptionalDouble thresholdExponent() {
    return exponent;
  }

  /** The energies of the lines whose strengths are to be fitted. */
  public List<Double> poles() {
    return poles;
  }

  /** The lines of known strength. */
  public List<Line> knownLines() {
    return knownLines;
  }

  /** Whether the response may be negative. */
  public boolean signed() {
    return signed;
  }

  /** The total strength of the continuum and all lines, where known. */
  public OptionalDouble total() {
    return total;
  }
}
