package org.litinversion.app.internal.commands;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Option;
import org.litinversion.app.internal.options.PluginOptions;
import org.litinversion.pipeline.Lit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists the methods, from their own descriptions. */
@Command(name = "methods", description = "List the methods and their options.")
final class MethodsCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Only this method.")
  @Nullable String name;

  @Mixin PluginOptions plugins = new PluginOptions();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  @Override
  public void run() {
    Lit lit = plugins.lit();
    top.streams
        .out()
        .print(describe(name == null ? lit.methods() : List.of(lit.inversion(name).method())));
  }

  static String describe(List<InversionMethod> methods) {
    StringJoiner all = new StringJoiner("\n");
    for (InversionMethod method : methods) {
      StringBuilder text = new StringBuilder(method.name() + ": " + method.summary() + "\n");
      for (Option<?> option : method.options()) {
        String fallback = option.defaultValue().map(value -> "; default " + value).orElse("");
        text.append("  %-15s %s\n".formatted(option.name(), option.meaning()))
            .append("  %-15s (%s%s)\n".formatted("", option.domain(), fallback));
      }
      if (!method.features().isEmpty()) {
        text.append(
            method.features().stream()
                .sorted()
                .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(", ", "  can use: ", "\n")));
      }
      text.append(
          Stream.of(Kernel.LORENTZ, Kernel.MIRROR, Kernel.GAUSS)
              .filter(method::takes)
              .map(Kernel::label)
              .collect(Collectors.joining(", ", "  kernels: ", "\n")));
      all.add(text);
    }
    return all.toString();
  }
}
