package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Response;
import org.litinversion.io.Table;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.benchmark.Contest;
import picocli.CommandLine;

/** The flags that say which inversions are benchmarked, and under which labels. */
final class Entrants {
  @CommandLine.Option(
      names = "--method",
      split = ",",
      paramLabel = "[LABEL=]NAME,...",
      hideParamSyntax = true,
      completionCandidates = CompletionCommand.MethodNames.class,
      description = "The methods; all by default. With labels, one method can run several times.")
  List<String> methods = new ArrayList<>();

  @CommandLine.Option(
      names = "--set",
      paramLabel = "LABEL.KEY=VALUE",
      description = "An option of one of them; its label is its name by default. Repeatable.")
  List<String> settings = new ArrayList<>();

  @CommandLine.Option(
      names = "--resample",
      paramLabel = "N",
      description = "Give each a band from N resamples of the noise, in place of its own.")
  @Nullable Integer resamples;

  /** The files that the settings of the last contest were read from. */
  final List<Path> curves = new ArrayList<>();

  Contest contest(Lit lit) {
    Map<String, Inversion> all = labelled(lit);
    Set<List<String>> seen = new HashSet<>();
    settings.forEach(setting -> set(all, setting, seen));
    Integer count = resamples;
    if (count != null) {
      all.replaceAll((label, inversion) -> inversion.withNoiseBand(count, 0));
    }
    Contest contest = null;
    for (Map.Entry<String, Inversion> one : all.entrySet()) {
      contest =
          contest == null
              ? Contest.of(one.getKey(), one.getValue())
              : contest.with(one.getKey(), one.getValue());
    }
    if (contest == null) {
      throw new InvalidInputException("there is no method to run");
    }
    return contest;
  }

  private Map<String, Inversion> labelled(Lit lit) {
    Map<String, Inversion> all = new LinkedHashMap<>();
    for (String word :
        methods.isEmpty() ? lit.methods().stream().map(InversionMethod::name).toList() : methods) {
      String[] pair = word.split("=", 2);
      if (all.put(pair[0], lit.inversion(pair[pair.length - 1])) != null) {
        throw new InvalidInputException(
            "--method has '" + pair[0] + "' twice; give each run its own label, as LABEL=NAME");
      }
    }
    return all;
  }

  private void set(Map<String, Inversion> all, String setting, Set<List<String>> seen) {
    String[] pair = setting.split("=", 2);
    // A label may hold a dot, as in alpha0.1, and an option's name does not.
    int dot = pair[0].lastIndexOf('.');
    if (pair.length < 2 || (dot < 0 && all.size() > 1)) {
      throw new InvalidInputException("--set must be LABEL.KEY=VALUE, not '" + setting + "'");
    }
    String label = dot < 0 ? all.keySet().iterator().next() : pair[0].substring(0, dot);
    String key = pair[0].substring(dot + 1);
    Inversion inversion = all.get(label);
    if (inversion == null) {
      throw new InvalidInputException(
          "--set names '"
              + label
              + "', but this run's labels are "
              + String.join(", ", all.keySet()));
    }
    if (!seen.add(List.of(label, key))) {
      throw new InvalidInputException("option " + key + " of " + label + " is set twice");
    }
    boolean curve =
        inversion.method().options().stream()
            .anyMatch(option -> option.name().equals(key) && option.type() == Response.class);
    if (curve) {
      curves.add(Path.of(pair[1]));
    }
    all.put(label, inversion.with(key, curve ? Table.read(Path.of(pair[1])).curve() : pair[1]));
  }
}
