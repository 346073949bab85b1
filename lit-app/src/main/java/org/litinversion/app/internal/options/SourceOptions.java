package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.io.Recorded;
import org.litinversion.io.Table;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The flags that say how to read a file, and how to make a transform of a spectrum or a curve. */
public final class SourceOptions {
  @Mixin TableOptions tables = new TableOptions();

  @CommandLine.Option(
      names = "--sigma-r",
      paramLabel = "FROM:TO:STEP",
      description = "The grid of a transform that lit makes; else it covers the strength.")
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

  @CommandLine.Option(
      names = "--kernel",
      paramLabel = "lorentz|mirror|gauss",
      description = "The kernel of the transform; lorentz by default.")
  @Nullable String kernel;

  /** The kernel of the flag, or else of a file that holds a transform. */
  Optional<Kernel> kernel(Optional<Kernel> recorded, Input input) {
    Optional<Kernel> flag = Optional.ofNullable(kernel).map(Kernel::named);
    input.choose("kernel", flag.map(Kernel::label), () -> recorded.map(Kernel::label));
    return flag.or(() -> recorded.map(own -> Kernel.named(own.label())));
  }

  private Kernel kernel() {
    return Kernel.named(Objects.requireNonNullElse(kernel, Kernel.LORENTZ.label()));
  }

  public static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public Table table(Path file, Input input, Streams streams) {
    return tables.read(file, input, streams);
  }

  public void check(boolean makesTransform) {
    String circumstance = "on a table of L; it needs --from lanczos or lines";
    Arguments.refuse(!makesTransform && sigmaR != null, "--sigma-r", circumstance);
    Arguments.refuse(!makesTransform && norm != null, "--norm", circumstance);
    Arguments.refuse(!makesTransform && e0 != null, "--e0", circumstance);
    kernel();
    if (norm != null && norm <= 0) {
      throw new InvalidInputException("--norm must be positive, not " + norm);
    }
  }

  public Optional<double[]> grid() {
    return Optional.ofNullable(sigmaR).map(text -> Arguments.range("--sigma-r", text));
  }

  public Spectrum spectrum(Table table, String kind, Input input) {
    boolean lanczos = kind.equals("lanczos");
    Recorded recorded = table.recorded();
    return (lanczos ? table.lanczos() : Spectrum.ofLines(table.lines()))
        .relativeTo(origin(recorded, input))
        .times(
            input
                .number("norm", norm, lanczos ? recorded::lanczosNorm : recorded::norm)
                .orElse(1.0));
  }

  private double origin(Recorded recorded, Input input) {
    input.e0 = input.number("e0", e0, recorded::e0).stream().mapToDouble(e -> e).findAny();
    return input.e0.orElse(0);
  }

  public Sampling sampling(Spectrum spectrum, List<Double> widths) {
    Sampling sampling =
        Sampling.of(spectrum)
            .withKernel(kernel())
            .withSigmaI(widths.stream().mapToDouble(w -> w).toArray());
    return grid().map(sampling::withSigmaR).orElse(sampling);
  }

  public Transform transformOfCurve(Table table, double sigmaI, Input input) {
    Curve read = table.curve();
    double origin = origin(table.recorded(), input);
    double[] omega = Arrays.stream(read.omega()).map(e -> e - origin).toArray();
    double[] values =
        Vectors.scaled(
            input.number("norm", norm, table.recorded()::norm).orElse(1.0), read.values());
    // Taken as lines, the curve's points show where its strength lies.
    double[] grid =
        grid()
            .orElseGet(
                () ->
                    sampling(Spectrum.ofLines(omega, values), List.of(sigmaI))
                        .transform()
                        .sigmaR());
    return new Forward(kernel()).ofCurve(Curve.of(omega, values), grid, sigmaI);
  }

  public static void requireKind(String kind, List<String> valid) {
    if (!valid.contains(kind)) {
      throw InvalidInputException.unknownName("value of --from", kind, valid);
    }
  }
}
