package org.litinversion.app.internal.options;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flags that name the kernel of the data. */
public final class KernelOption {
  private static final List<String> IN_TIME = List.of("laplace", "thermal");

  @CommandLine.Option(
      names = "--kernel",
      paramLabel = "NAME",
      description =
          "lorentz, mirror or gauss; in imaginary time, laplace or thermal. Else as the file"
              + " records, or lorentz.")
  @Nullable String label;

  @CommandLine.Option(
      names = "--beta",
      paramLabel = "B",
      description = "The period of the thermal kernel; else as the file records.")
  @Nullable Double beta;

  /** Whether the flag names a kernel in imaginary time. */
  public boolean isInTime() {
    return label != null && IN_TIME.contains(label);
  }

  /** The kernel of the flag, unless it is one in imaginary time; an unknown one is refused. */
  public Optional<Kernel> given() {
    Arguments.refuse(
        beta != null && label != null && !label.equals("thermal"),
        "--beta",
        "without --kernel thermal");
    if (label == null || isInTime()) {
      return Optional.empty();
    }
    List<String> all =
        Stream.concat(
                Stream.of(Kernel.LORENTZ, Kernel.MIRROR, Kernel.GAUSS).map(Kernel::label),
                IN_TIME.stream())
            .toList();
    if (!all.contains(label)) {
      throw InvalidInputException.unknownName("kernel", label, all);
    }
    return Optional.of(Kernel.named(label));
  }

  /** The kernel of the flag, or else of the file, or else the Lorentzian. */
  public Kernel of(Table table, Input input) {
    if (isInTime()) {
      throw new InvalidInputException("this needs a table of L, and not the " + label + " kernel");
    }
    Arguments.refuse(beta != null, "--beta", "without --kernel thermal");
    if (label == null
        && table.recorded().kernel().filter(own -> own.label().equals("chebyshev")).isPresent()) {
      throw new InvalidInputException("holds Chebyshev moments, which need --from chebyshev");
    }
    return input
        .choose(
            "kernel",
            given().map(Kernel::label),
            () -> table.recorded().kernel().map(Kernel::label))
        .map(Kernel::named)
        .orElse(Kernel.LORENTZ);
  }

  /** The kernel of the flag, or else of the file, if it is one in imaginary time. */
  public Optional<TimeKernel> inTime(Table table, Input input) {
    Supplier<Optional<String>> recorded = () -> table.recorded().kernel().map(Kernel::label);
    // Beside a width, such a name is that of somebody's own kernel.
    if (label == null
        ? recorded.get().filter(IN_TIME::contains).isEmpty() || table.sigmaI().isPresent()
        : !isInTime()) {
      return Optional.empty();
    }
    if (input
        .choose("kernel", Optional.ofNullable(label), recorded)
        .orElseThrow()
        .equals("laplace")) {
      Arguments.refuse(beta != null, "--beta", "without --kernel thermal");
      return Optional.of(new TimeKernel(OptionalDouble.empty()));
    }
    double period =
        input
            .number("beta", beta, table.recorded()::beta)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the thermal kernel needs --beta, its period in the unit of tau"));
    return Optional.of(new TimeKernel(OptionalDouble.of(period)));
  }

  /** Refuses the flags where the data have a kernel of their own. */
  public void refuse(String circumstance) {
    Arguments.refuse(label != null, "--kernel", circumstance);
    Arguments.refuse(beta != null, "--beta", circumstance);
  }
}
