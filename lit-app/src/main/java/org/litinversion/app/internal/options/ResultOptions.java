package org.litinversion.app.internal.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.litinversion.io.Tabulation;
import org.litinversion.report.Tabulator;
import picocli.CommandLine;

/** The flags that say at which energies a result is given, and what is derived from it. */
public final class ResultOptions {

  @CommandLine.Option(
      names = "--omega",
      paramLabel = "FROM:TO:STEP",
      description = "The energies to print; else the trusted range.")
  public @Nullable String omega;

  @CommandLine.Option(
      names = "--moments-to",
      paramLabel = "E",
      description = "The upper limit of the moments; else the end of the trusted range.")
  @Nullable Double momentsTo;

  @CommandLine.Option(
      names = "--moments-origin",
      paramLabel = "E",
      description = "The energy from which omega counts in the moments; 0 by default.")
  Double origin = 0.0;

  public Optional<double[]> given() {
    return Optional.ofNullable(omega).map(text -> Arguments.range("--omega", text));
  }

  public Tabulator tabulator(List<Tabulation.Note> notes) {
    Tabulator plain = Tabulator.standard().withMomentsOrigin(origin).withNotes(notes);
    Tabulator limited = momentsTo == null ? plain : plain.withMomentsTo(momentsTo);
    return given().map(limited::withOmega).orElse(limited);
  }
}
