package org.litinversion.app.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.validation.benchmark.Suite;
import org.litinversion.validation.synthetic.Suites;
import picocli.CommandLine;

/** The flags that say which cases are run. */
final class SuiteOptions {
  private static final String PAPER = "paper";

  private static final List<String> NAMES =
      List.of(PAPER, "tables", "spectra", "development", "set-aside");

  /** The tables then take hours, and their curves a good part of the memory. */
  private static final int MOST_SEEDS = 200;

  @CommandLine.Option(
      names = "--suite",
      split = ",",
      paramLabel = "NAME,...",
      hideParamSyntax = true,
      description =
          "Of paper, tables, spectra, development and set-aside; paper unless --cases is given."
              + " Keep set-aside for judging a finished method.")
  List<String> names = new ArrayList<>();

  @CommandLine.Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Draw each kind of case N times, in every suite but paper; once by default.")
  @Nullable Integer seeds;

  @CommandLine.Option(
      names = "--cases",
      paramLabel = "FOLDER",
      description = "Your own cases: NAME.dat, with its settings in comments, and NAME.truth.")
  List<Path> folders = new ArrayList<>();

  @CommandLine.Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only the cases whose names hold this text.")
  @Nullable String only;

  List<Suite> suites() {
    int count = Objects.requireNonNullElse(seeds, 1);
    if (count < 1 || count > MOST_SEEDS) {
      throw new InvalidInputException("--seeds must be from 1 to " + MOST_SEEDS + ", not " + count);
    }
    List<String> chosen = names.isEmpty() && folders.isEmpty() ? List.of(PAPER) : names;
    List<Suite> all =
        Stream.concat(
                chosen.stream().distinct().map(name -> named(name, count)),
                folders.stream().distinct().map(Suite::read))
            .toList();
    Arguments.refuse(
        seeds != null && chosen.stream().allMatch(PAPER::equals),
        "--seeds",
        "on the paper's cases or on a folder");
    return only == null ? all : narrowed(all, only);
  }

  private static Suite named(String name, int seeds) {
    return switch (name) {
      case PAPER -> Suites.paper();
      case "tables" -> Suites.tables(seeds);
      case "spectra" -> Suites.spectra(seeds);
      case "development" -> Suites.development(seeds);
      case "set-aside" -> Suites.setAside(seeds);
      default -> throw InvalidInputException.unknownName("suite", name, NAMES);
    };
  }

  private static List<Suite> narrowed(List<Suite> all, String text) {
    List<Suite> kept = new ArrayList<>();
    for (Suite suite : all) {
      List<Suite.Case> cases = suite.cases().stream().filter(c -> c.name().contains(text)).toList();
      if (!cases.isEmpty()) {
        kept.add(new Suite(suite.name(), cases));
      }
    }
    if (kept.isEmpty()) {
      throw new InvalidInputException(
          "--only: no case has '%s' in its name; the first is %s"
              .formatted(text, all.get(0).cases().get(0).name()));
    }
    return kept;
  }

  /** The files of all stored cases, which no output may replace. */
  List<Path> inputs() {
    return folders.stream()
        .flatMap(
            folder ->
                Suite.read(folder).cases().stream()
                    .flatMap(one -> Stream.of(one.name() + ".dat", one.name() + ".truth"))
                    .map(folder::resolve))
        .toList();
  }
}
