package org.litinversion.app.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.app.internal.terminal.Flags;
import org.litinversion.app.internal.terminal.Shell;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.app.internal.terminal.Version;
import org.litinversion.io.Findings;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.forward.Convergence;

/** What is learnt about one input while it is read, to be told with its result. */
public final class Input {
  public final String name;
  public final List<String> comments = new ArrayList<>();
  public final List<Tabulation.Note> remarks = new ArrayList<>();
  public final List<Warning> warnings = new ArrayList<>();

  /**
   * The ground-state energy that was subtracted from the file's energies, by flag or comment. Of
   * several files, it is the one that all of them share.
   */
  public OptionalDouble e0 = OptionalDouble.empty();

  private int parts;

  public Input(String name) {
    this.name = name;
  }

  /** The spectrum that was read, which a problem with a given width no longer holds. */
  public Optional<Spectrum> spectrum = Optional.empty();

  private Runnable sampling = () -> {};

  /** Remembers that a transform was made of a spectrum. */
  public void sampled(Spectrum spectrum, Transform data, boolean suggested) {
    this.spectrum = Optional.of(spectrum);
    sampling =
        () -> {
          if (suggested) {
            remarks.add(
                new Tabulation.Note(
                    "suggested sigma_I", data.sigmaI() + ", from the spacing of the lines"));
          }
          for (Transform part : spectrum.isLanczos() ? data.byWidth() : List.<Transform>of()) {
            Convergence convergence =
                Convergence.of(spectrum, part.kernel(), part.sigmaR(), part.sigmaI());
            remarks.add(new Tabulation.Note("Lanczos convergence", convergence.describe()));
            convergence.warning().ifPresent(warnings::add);
          }
        };
  }

  /**
   * A flag's value, or else the file's. A note tells of a value from the file, and of one
   * overruled.
   */
  public <T> Optional<T> choose(String name, Optional<T> flag, Supplier<Optional<T>> recorded) {
    Optional<T> own;
    try {
      own = recorded.get();
    } catch (InvalidInputException e) {
      // With the flag given, a comment that cannot be read does not matter.
      if (flag.isEmpty()) {
        throw e;
      }
      own = Optional.empty();
    }
    if (own.isPresent() && !own.equals(flag)) {
      remarks.add(
          new Tabulation.Note(
              "recorded " + name,
              own.get()
                  + (flag.isPresent()
                      ? ", but the flag gives " + flag.get() + ", and wins"
                      : ", from the file")));
    }
    return flag.isPresent() ? flag : own;
  }

  /** The same for a number. */
  public Optional<Double> number(
      String name, @Nullable Double flag, Supplier<OptionalDouble> recorded) {
    return choose(name, Optional.ofNullable(flag), () -> recorded.get().stream().boxed().findAny());
  }

  /** Adds a remark. */
  public void note(String name, String text) {
    remarks.add(new Tabulation.Note(name, text));
  }

  /** Adds a warning about the reading of a file, with its flags, which a result could not tell. */
  void warn(Warning warning, String flags) {
    warnings.add(new Warning(warning.code(), warning.message() + flags));
  }

  /** Takes over how a table was read. */
  public void found(Findings findings) {
    findings.notes().forEach(text -> note("note", text));
    findings.warnings().forEach(guess -> warn(guess, Flags.ofGuess(guess)));
  }

  /** Notes that a table records a number which only a spectrum can use. */
  public void unused(String name, Supplier<OptionalDouble> recorded) {
    String text;
    try {
      text = recorded.get().stream().mapToObj(Double::toString).findAny().orElse("");
    } catch (InvalidInputException e) {
      text = "unreadable";
    }
    if (!text.isEmpty()) {
      remarks.add(
          new Tabulation.Note("recorded " + name, text + ", which is not applied to these rows"));
    }
  }

  /** Takes over what was learnt about one of several files. */
  public void absorb(Input part) {
    e0 = parts++ == 0 || e0.equals(part.e0) ? part.e0 : OptionalDouble.empty();
    comments.addAll(part.comments);
    part.remarks.forEach(
        note -> remarks.add(new Tabulation.Note(note.name(), part.name + ": " + note.text())));
    part.warnings.forEach(
        warning -> warnings.add(new Warning(warning.code(), part.name + ": " + warning.message())));
  }

  /** Notes how that transform came about, and how far it has converged. */
  public void describeTransform() {
    sampling.run();
  }

  /** The same, unless all results were drawn from the spectrum itself. */
  public void describeTransform(List<Result> results) {
    if (results.stream().anyMatch(Provenance::isFromRows)) {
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
