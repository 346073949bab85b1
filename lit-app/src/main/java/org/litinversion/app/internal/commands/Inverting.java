package org.litinversion.app.internal.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.Destinations;
import org.litinversion.app.internal.options.Input;
import org.litinversion.app.internal.options.PluginOptions;
import org.litinversion.app.internal.options.ProblemOptions;
import org.litinversion.app.internal.options.ResultOptions;
import org.litinversion.app.internal.options.SourceOptions;
import org.litinversion.io.Table;
import org.litinversion.pipeline.Inversion;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The arguments that {@code invert} and {@code compare} share. */
abstract class Inverting implements Callable<Integer> {
  static final String DEFAULT_METHOD = "auto";

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The input; - is standard input.")
  List<Path> files = new ArrayList<>();

  @Mixin ProblemOptions problem = new ProblemOptions();

  @CommandLine.Option(
      names = "--joint",
      description = "The files are transforms of one response at different widths.")
  boolean joint;

  @CommandLine.Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "An option of the method; with several methods, METHOD.KEY=VALUE. Repeatable.")
  List<String> settings = new ArrayList<>();

  @CommandLine.Option(
      names = "--resample",
      paramLabel = "N",
      description = "A band from N resamples of the noise, without the regularisation's bias.")
  @Nullable Integer resamples;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the resamples.")
  @Nullable Long seed;

  @Mixin ResultOptions results = new ResultOptions();
  @Mixin Destinations destinations = new Destinations();
  @Mixin PluginOptions plugins = new PluginOptions();

  @SuppressWarnings("NullAway.Init")
  @ParentCommand
  LitCommand top;

  /** Every file that is read, which no output may replace. */
  List<Path> inputs() {
    Stream<Path> curves =
        settings.stream()
            .map(s -> new File(s.substring(s.indexOf('=') + 1)))
            .filter(File::isFile)
            .map(File::toPath);
    return Stream.of(files.stream(), Stream.ofNullable(problem.covariance), curves)
        .flatMap(paths -> paths)
        .toList();
  }

  Input input(int first, int last) {
    return new Input(
        files.subList(first, last + 1).stream()
            .map(SourceOptions::name)
            .collect(Collectors.joining(" + ")));
  }

  /** The inversions with their options and band set. */
  List<Inversion> configured(List<Inversion> plain) {
    Arguments.refuse(seed != null && resamples == null, "--seed", "without --resample");
    List<String> names = plain.stream().map(inversion -> inversion.method().name()).toList();
    List<Inversion> all = new ArrayList<>(plain);
    Set<String> seen = new HashSet<>();
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      String[] key = pair[0].split("\\.", 2);
      if (pair.length < 2 || (key.length < 2 && all.size() > 1)) {
        throw new InvalidInputException(
            "--set must be "
                + (all.size() > 1 ? "METHOD." : "")
                + "KEY=VALUE, not '"
                + setting
                + "'");
      }
      int index = key.length < 2 ? 0 : names.indexOf(key[0]);
      if (index < 0) {
        throw new InvalidInputException(
            "--set names '" + key[0] + "', but this run's methods are " + String.join(", ", names));
      }
      String name = key[key.length - 1];
      if (!seen.add(index + name)) {
        throw new InvalidInputException("option " + name + " is set twice");
      }
      all.set(index, set(all.get(index), name, pair[1]));
    }
    Integer count = resamples;
    if (count != null) {
      all.replaceAll(one -> one.withNoiseBand(count, Objects.requireNonNullElse(seed, 0L)));
    }
    return all;
  }

  private static Inversion set(Inversion inversion, String name, String value) {
    boolean curve =
        inversion.method().options().stream()
            .anyMatch(option -> option.name().equals(name) && option.type() == Response.class);
    return inversion.with(name, curve ? Table.read(Path.of(value)).curve() : value);
  }
}
