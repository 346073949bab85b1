package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Convention;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.app.internal.terminal.Flags;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.Findings;
import org.litinversion.io.Recorded;
import org.litinversion.io.Table;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The flags that say how to read a file, and how to make a transform of a spectrum or a curve. */
public final class SourceOptions {
  /** Norms that are quoted with four digits agree to this share. */
  private static final double SAME_NORM = 1e-3;

  @Mixin TableOptions tables = new TableOptions();

  @CommandLine.Option(
      names = "--sigma-r",
      paramLabel = "FROM:TO:STEP",
      description =
          "The grid of samples of L, or of a transform that lit makes, which else covers the"
              + " strength.")
  @Nullable String sigmaR;

  @CommandLine.Option(
      names = "--norm",
      paramLabel = "N",
      description = "A factor on the strengths; for Lanczos coefficients, the total strength.")
  @Nullable Double norm;

  @CommandLine.Option(
      names = "--e0",
      paramLabel = "E",
      description = "An energy, such as the ground state's, to subtract from those in the file.")
  @Nullable Double e0;

  @Mixin KernelOption kernel = new KernelOption();

  @Mixin IntervalOption interval = new IntervalOption();

  @CommandLine.Option(
      names = "--convention",
      split = ",",
      paramLabel = "NAME[,NAME...]",
      hideParamSyntax = true,
      description = {
        "For a Green's function, z-h or h-z: G = <1/(z - H)> or <1/(H - z)>. For Lanczos"
            + " coefficients, beta or beta-squared; first-beta-couples, first-beta-norm or"
            + " first-beta-unused; and whether the norm is the source's length or length-squared."
      })
  List<String> conventions = new ArrayList<>();

  private List<Convention> conventions() {
    return conventions.stream().map(Convention::named).toList();
  }

  public static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public Table table(Path file, Input input, Streams streams) {
    return tables
        .read(file, input, streams)
        .withConventions(conventions().toArray(Convention[]::new));
  }

  /** Refuses the flags that a kind of file has no use for. */
  public void check(String kind) {
    boolean makesTransform = !List.of("table", "green", "samples").contains(kind);
    for (Convention one : conventions()) {
      String needed = one.isAlternativeTo(Convention.Z_H) ? "green" : "lanczos";
      Arguments.refuse(
          !kind.equals(needed), "--convention " + one.label(), "without --from " + needed);
    }
    String circumstance =
        (kernel.isInTime() ? "in imaginary time" : "on a table of L")
            + "; it needs --from lanczos or lines";
    Arguments.refuse(
        !makesTransform && !kind.equals("samples") && sigmaR != null, "--sigma-r", circumstance);
    Arguments.refuse(!makesTransform && norm != null, "--norm", circumstance);
    Arguments.refuse(!makesTransform && e0 != null, "--e0", circumstance);
    boolean moments = kind.equals("chebyshev");
    Arguments.refuse(
        makesTransform && !moments && tables.use != null, "--use", "on a spectrum or a response");
    if (moments) {
      Arguments.refuse(sigmaR != null, "--sigma-r", "on Chebyshev moments");
      kernel.refuse("on Chebyshev moments");
    }
    var unused = kernel.given();
    var unusedRows = tables.used();
    if (norm != null && norm <= 0) {
      throw new InvalidInputException("--norm must be positive, not " + norm);
    }
  }

  public Optional<double[]> grid() {
    return Optional.ofNullable(sigmaR).map(text -> Arguments.range("--sigma-r", text));
  }

  public Spectrum spectrum(Table table, String kind, Input input) {
    boolean lanczos = kind.equals("lanczos");
    Spectrum read = lanczos ? table.lanczos() : Spectrum.ofLines(table.lines());
    return read.relativeTo(origin(table.recorded(), input))
        .times(
            (lanczos
                    ? lanczosNorm(table, input)
                    : input.number("norm", norm, table.recorded()::norm))
                .orElse(1.0));
  }

  /** The Chebyshev moments in a table. */
  ChebyshevMoments moments(Table table, Optional<Table> covariance, Input input) {
    Interval stated = interval.of(table, input);
    double origin = origin(table.recorded(), input);
    Interval shifted = new Interval(stated.from() - origin, stated.to() - origin);
    return covariance
        .map(matrix -> table.chebyshev(shifted, matrix))
        .orElseGet(() -> table.chebyshev(shifted))
        .times(input.number("norm", norm, table.recorded()::norm).orElse(1.0));
  }

  private @Nullable Double total() {
    Double given = norm;
    return given != null && conventions().contains(Convention.LENGTH)
        ? Double.valueOf(given * given)
        : given;
  }

  private Optional<Double> lanczosNorm(Table table, Input input) {
    Optional<Double> total = input.number("norm", total(), table::lanczosNorm);
    conventions().stream()
        .filter(Convention.LENGTH::isAlternativeTo)
        .forEach(
            one ->
                Arguments.refuse(total.isEmpty(), "--convention " + one.label(), "without a norm"));
    Findings found = table.lanczosFindings();
    // The flag settles the norm, unless it repeats a number that is more likely a length.
    boolean settled =
        norm != null
            && PassedOn.readable(table::lanczosNorm).stream()
                .noneMatch(
                    guess -> Math.abs(guess / Math.pow(total.orElseThrow(), 2) - 1) < SAME_NORM);
    found.notes().forEach(text -> input.note("note", text));
    for (Warning warning : found.warnings()) {
      if (norm == null || !warning.code().equals("norm-guessed")) {
        input.warn(warning, Flags.ofGuess(warning));
      } else if (!settled) {
        input.warnings.add(
            new Warning(
                warning.code(),
                "--norm is the total strength, but repeats the number above the rows, which HPhi"
                    + " writes as the length of the source. State it with --convention length, or"
                    + " length-squared"));
      }
    }
    return total;
  }

  /** Warns if the norm or the threshold suits another reading of the column of β. */
  public void doubtBetas(Table table, Optional<Double> threshold, int poles, Input input) {
    LanczosDoubts doubts =
        new LanczosDoubts(table.alphas(), table.betas(), table.lanczosFindings().conventions());
    doubts
        .aboutNorm(Objects.requireNonNullElseGet(total(), () -> table.lanczosNorm().orElse(1)))
        .or(() -> doubts.aboutLevelsBelow(threshold.orElse(0.0) + input.e0.orElse(0), poles))
        .ifPresent(input.warnings::add);
  }

  /** What a file records that still holds for its transform. The input has been read. */
  public PassedOn passedOn(Table table, String kind, Input input) {
    if (kind.equals("response")) {
      return PassedOn.ofCurve(table, input);
    }
    Double total = total();
    OptionalDouble own =
        PassedOn.readable(kind.equals("lanczos") ? table::lanczosNorm : table.recorded()::norm);
    return PassedOn.ofSpectrum(
        table,
        total == null || own.stream().allMatch(n -> Math.abs(n / total - 1) < SAME_NORM),
        input);
  }

  private double origin(Recorded recorded, Input input) {
    input.e0 = input.number("e0", e0, recorded::e0).stream().mapToDouble(e -> e).findAny();
    return input.e0.orElse(0);
  }

  /** Whether a flag asks for a transform, and not for the spectrum as it is. */
  boolean asksForTransform() {
    return sigmaR != null || kernel.given().filter(own -> !own.equals(Kernel.LORENTZ)).isPresent();
  }

  /** The width of a flag, or else of the file. */
  public static Optional<Double> width(Table table, @Nullable Double flag, Input input) {
    return input.number("sigma_I", flag, table::sigmaI);
  }

  /** Under the kernel of the flag, or else of the file. */
  public Sampling sampling(Spectrum spectrum, List<Double> widths, Table table, Input input) {
    return sampling(spectrum, widths, kernel.of(table, input));
  }

  Sampling sampling(Spectrum spectrum, List<Double> widths, Kernel chosen) {
    Sampling sampling =
        Sampling.of(spectrum)
            .withKernel(chosen)
            .withSigmaI(widths.stream().mapToDouble(w -> w).toArray());
    return grid().map(sampling::withSigmaR).orElse(sampling);
  }

  /** The curve in a table, from its origin and with its norm. */
  public Curve curve(Table table, Input input) {
    Curve read = table.curve();
    double origin = origin(table.recorded(), input);
    return Curve.of(
        Arrays.stream(read.omega()).map(e -> e - origin).toArray(),
        Vectors.scaled(
            input.number("norm", norm, table.recorded()::norm).orElse(1.0), read.values()));
  }

  public Transform transformOfCurve(Table table, double sigmaI, Input input) {
    Kernel chosen = kernel.of(table, input);
    Curve curve = curve(table, input);
    // Taken as lines, the curve's points show where its strength lies.
    double[] grid =
        grid()
            .orElseGet(
                () ->
                    sampling(
                            Spectrum.ofLines(curve.omega(), curve.values()),
                            List.of(sigmaI),
                            chosen)
                        .transform()
                        .sigmaR());
    return new Forward(chosen).ofCurve(curve, grid, sigmaI);
  }

  public static void requireKind(String kind, List<String> valid) {
    if (!valid.contains(kind)) {
      throw InvalidInputException.unknownName("value of --from", kind, valid);
    }
  }
}
