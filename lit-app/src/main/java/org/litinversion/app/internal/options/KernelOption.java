package org.litinversion.app.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Kernel;
import org.litinversion.io.Table;
import picocli.CommandLine;

/** The flag that names the kernel of a transform. */
public final class KernelOption {
  @CommandLine.Option(
      names = "--kernel",
      paramLabel = "lorentz|mirror|gauss",
      description = "The kernel of the transform; else as the file records, or lorentz.")
  @Nullable String label;

  /** The kernel of the flag; an unknown one is refused. */
  public Optional<Kernel> given() {
    return Optional.ofNullable(label).map(Kernel::named);
  }

  /** The kernel of the flag, or else of the file, or else the Lorentzian. */
  public Kernel of(Table table, Input input) {
    return input
        .choose(
            "kernel",
            given().map(Kernel::label),
            () -> table.recorded().kernel().map(Kernel::label))
        .map(Kernel::named)
        .orElse(Kernel.LORENTZ);
  }
}
