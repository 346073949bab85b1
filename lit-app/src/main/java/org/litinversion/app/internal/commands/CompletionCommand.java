package org.litinversion.app.internal.commands;

import java.util.Iterator;
import org.litinversion.api.InversionMethod;
import org.litinversion.pipeline.Lit;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh: source <(lit completion)")
final class CompletionCommand implements Runnable {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("lit", spec.root().commandLine()));
  }

  /** The names that complete {@code --method}; found only when they are asked for. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Lit.create().methods().stream().map(InversionMethod::name).iterator();
    }
  }
}
