package org.litinversion.app.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.app.internal.terminal.Shell;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.app.internal.terminal.Version;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.forward.Convergence;

/** What is learnt about one input while it is read, to be told with its result. */
public final class Input {
  public final String name;
  public final List<String> comments = new ArrayList<>();
  public final List<Tabulation.Note> remarks = new ArrayList<>();
  public final List<Warning> warnings = new ArrayList<>();

  public Input(String name) {
    this.name = name;
  }

  private Runnable sampling = () -> {};

  /** Remembers that a transform was made of a spectrum. */
  public void sampled(Spectrum spectrum, Transform data, boolean suggested) {
    sampling =
        () -> {
          if (suggested) {
            remarks.add(
                new Tabulation.Note(
                    "suggested sigma_I", data.sigmaI() + ", from the spacing of the lines"));
          }
          for (Transform part : spectrum.isLanczos() ? data.byWidth() : List.<Transform>of()) {
            Convergence convergence = Convergence.of(spectrum, part.sigmaR(), part.sigmaI());
            remarks.add(new Tabulation.Note("Lanczos convergence", convergence.describe()));
            convergence.warning().ifPresent(warnings::add);
          }
        };
  }

  /** Notes how that transform came about, and how far it has converged. */
  public void describeTransform() {
    sampling.run();
  }

  /** The same, unless all results were drawn from the spectrum itself. */
  public void describeTransform(List<Result> results) {
    if (results.stream()
        .anyMatch(r -> r.problem().spectrum().isEmpty() || r.solution().spectrum().isEmpty())) {
      describeTransform();
    }
  }

  /** The table with the warnings about its input. */
  public Tabulation warned(Tabulation table) {
    Result result = table.result();
    for (Warning warning : warnings) {
      result = result.annotated(s -> s.withWarning(warning.code(), warning.message()));
    }
    return new Tabulation(result, table.response(), table.moments(), table.notes());
  }

  public List<Tabulation.Note> notes(List<String> arguments) {
    return Stream.concat(
            Stream.of(
                new Tabulation.Note("version", "lit " + Version.number()),
                new Tabulation.Note("command", Shell.quote(arguments)),
                new Tabulation.Note("input", name)),
            remarks.stream())
        .toList();
  }

  /** The notes as the comments above a table. */
  public List<String> header(List<String> arguments) {
    return notes(arguments).stream().map(note -> note.name() + ": " + note.text()).toList();
  }

  /** Prints the remarks and the warnings. */
  public void tell(Streams streams) {
    remarks.forEach(note -> streams.tell(note.name() + ": " + note.text()));
    warnings.forEach(warning -> streams.tell("warning: " + warning.message()));
  }
}
