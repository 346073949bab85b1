package org.litinversion.app.internal.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.litinversion.app.internal.options.Destinations;
import org.litinversion.app.internal.options.PluginOptions;
import org.litinversion.app.internal.paper.PaperReport;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.app.internal.terminal.Version;
import org.litinversion.pipeline.Lit;
import org.litinversion.report.internal.text.Columns;
import org.litinversion.validation.Claim;
import org.litinversion.validation.Reproduction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Recomputes section IV of the paper, and runs every method on its benchmarks. */
@Command(name = "reproduce", description = "Recompute the paper's benchmarks, claims and figures.")
public final class ReproduceCommand implements Callable<Integer> {

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write the figures, their tables and index.html into this folder.")
  @Nullable Path folder;

  @Mixin PluginOptions plugins = new PluginOptions();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public Integer call() {
    Lit lit = plugins.lit();
    if (folder != null) {
      Destinations.createFolder(folder);
    }
    Reproduction reproduction = ProgressBar.around(top.streams, p -> Reproduction.run(lit, p));

    PrintWriter out = top.streams.out();
    Columns.align(PaperReport.claims(reproduction)).forEach(out::println);
    out.flush();
    List<List<String>> untuned = ProgressBar.around(top.streams, p -> PaperReport.untuned(lit, p));
    out.println("\n" + PaperReport.UNTUNED);
    Columns.align(untuned).forEach(out::println);
    if (folder != null) {
      out.flush();
      PaperReport.write(folder, reproduction, untuned, Version.number());
    }
    return status(reproduction.claims());
  }

  public static int status(List<Claim> claims) {
    return claims.stream().allMatch(Claim::holds) ? 0 : LitCommand.FAILED;
  }
}
