package org.litinversion.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.io.Table;
import org.litinversion.kernel.Lanczos;
import org.litinversion.kernel.Vectors;
import picocli.CommandLine;

/** The flags that say how to read a file, and how to make a transform of a spectrum or a curve. */
final class SourceOptions {
  @CommandLine.Option(
      names = "--columns",
      split = ",",
      paramLabel = "I,J[,K]",
      hideParamSyntax = true,
      description = "The columns to read, counted from 1.")
  List<Integer> columns = new ArrayList<>();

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

  static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  Table table(Path file, Input input, Streams streams) {
    Table table = isStandardInput(file) ? Table.read(streams.in(), name(file)) : Table.read(file);
    input.comments.addAll(table.comments());
    input.warnings.addAll(table.warnings());
    return columns.isEmpty() ? table : table.columns(columns.stream().mapToInt(c -> c).toArray());
  }

  void check(boolean makesTransform) {
    String circumstance = "on a table of L; it needs --from lanczos or lines";
    Arguments.refuse(!makesTransform && sigmaR != null, "--sigma-r", circumstance);
    Arguments.refuse(!makesTransform && norm != null, "--norm", circumstance);
    Arguments.refuse(!makesTransform && e0 != null, "--e0", circumstance);
    if (norm != null && norm <= 0) {
      throw new InvalidInputException("--norm must be positive, not " + norm);
    }
  }

  Optional<double[]> grid() {
    return Optional.ofNullable(sigmaR).map(text -> Arguments.range("--sigma-r", text));
  }

  Source source(Table table, String kind) {
    double factor = Objects.requireNonNullElse(norm, 1.0);
    double origin = Objects.requireNonNullElse(e0, 0.0);
    UnaryOperator<double[]> shift =
        energies -> Arrays.stream(energies).map(e -> e - origin).toArray();
    return switch (kind) {
      case "lanczos" ->
          Source.ofLanczos(Lanczos.of(shift.apply(table.alphas()), table.betas()), factor);
      case "lines" ->
          Source.ofLines(
              table.lines().stream()
                  .map(line -> Line.of(line.energy() - origin, factor * line.strength()))
                  .toList());
      default -> {
        Curve curve = table.curve();
        yield Source.ofCurve(
            Curve.of(shift.apply(curve.omega()), Vectors.scaled(factor, curve.values())));
      }
    };
  }

  static void requireKind(String kind, List<String> valid) {
    if (!valid.contains(kind)) {
      throw InvalidInputException.unknownName("value of --from", kind, valid);
    }
  }
}
