package org.litinversion.app.internal.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.TableOutput;
import org.litinversion.app.internal.terminal.Shell;
import org.litinversion.app.internal.terminal.Version;
import org.litinversion.io.TableWriter;
import org.litinversion.validation.deuteron.Deuteron;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Computes the deuteron benchmark's data. */
@Command(
    name = "deuteron",
    description = "Compute the deuteron's longitudinal transform or response (MeV and fm).")
final class DeuteronCommand implements Runnable {
  @CommandLine.Option(names = "--q2", paramLabel = "Q2", description = "q^2; 5 by default.")
  Double qSquared = 5.0;

  @CommandLine.Option(
      names = "--sigma-i",
      paramLabel = "W",
      description = "The width; 10 by default.")
  @Nullable Double sigmaI;

  @CommandLine.Option(
      names = "--sigma-r",
      paramLabel = "FROM:TO:STEP",
      description = "The grid; -10:210:1 by default.")
  @Nullable String sigmaR;

  @CommandLine.Option(
      names = "--cutoff",
      paramLabel = "R",
      description = "Set the LIT state to zero at this radius; else it is converged.")
  @Nullable Double cutoff;

  @CommandLine.Option(
      names = "--multipoles",
      split = ",",
      paramLabel = "L[-L][,...]",
      hideParamSyntax = true,
      description = "Only these multipoles, such as 0,2 or 0-16; else all that matter.")
  List<String> multipoles = new ArrayList<>();

  @CommandLine.Option(
      names = "--omega",
      paramLabel = "FROM:TO:STEP",
      description = "Give the directly computed response at these energies, not the transform.")
  @Nullable String omega;

  @Mixin TableOutput output = new TableOutput();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  private IntPredicate chosen() {
    IntPredicate chosen = lambda -> false;
    for (String text : multipoles) {
      if (!text.matches("\\d{1,3}(-\\d{1,3})?")) {
        throw new InvalidInputException(
            "--multipoles must be like 0,2 or 0-16, not '" + text + "'");
      }
      String[] ends = text.split("-", -1);
      Interval range =
          new Interval(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
      chosen = chosen.or(range::contains);
    }
    return chosen;
  }

  @Override
  public void run() {
    output.check(List.of());
    Deuteron whole =
        cutoff == null ? Deuteron.at(qSquared) : Deuteron.at(qSquared).withCutoff(cutoff);
    Deuteron deuteron = multipoles.isEmpty() ? whole : whole.multipoles(chosen());
    List<String> comments =
        List.of(
            "version: lit " + Version.number(),
            "command: " + Shell.quote(top.arguments),
            "elastic line: energy "
                + -deuteron.bindingEnergy()
                + " strength "
                + deuteron.elasticStrength());
    if (omega == null) {
      Transform data =
          deuteron.transform(
              Arguments.range("--sigma-r", Objects.requireNonNullElse(sigmaR, "-10:210:1")),
              Objects.requireNonNullElse(sigmaI, 10.0));
      output.write(top.streams, out -> TableWriter.write(data, comments, out));
      return;
    }
    Arguments.refuse(
        sigmaI != null || sigmaR != null || cutoff != null,
        "--sigma-i, --sigma-r or --cutoff",
        "on the direct response");
    double[] energies = Arguments.range("--omega", omega);
    Map<String, double[]> columns = new LinkedHashMap<>(Map.of("omega", energies));
    columns.put("response", deuteron.response(energies));
    output.write(top.streams, out -> TableWriter.write(comments, columns, out));
  }
}
