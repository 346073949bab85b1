package org.litinversion.validation.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.Recorded;
import org.litinversion.io.Table;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.validation.Benchmark;

/**
 * The two files of a stored case. Whatever would have to be guessed is refused, since a wrong guess
 * would count against the methods.
 */
record CaseFiles(Path folder, String name) {
  private static final List<String> FORMS = List.of("table", "lines", "lanczos", "green");

  /** A file with one of these headers needs no statement of its form. */
  private static final Pattern LINES = Pattern.compile("(?i)\\s*energy\\s+strength\\s*");

  private static final Pattern LANCZOS = Pattern.compile("(?i)\\s*(\\w+\\s+)?alpha\\s+beta\\s*");

  /** A file without its partner is a case too, which then fails by name. */
  static List<CaseFiles> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + " is not a folder of cases");
    }
    List<CaseFiles> all;
    try (Stream<Path> files = Files.list(folder)) {
      all =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(file -> file.matches("(?s)[^.].*\\.(dat|truth)"))
              .map(file -> file.substring(0, file.lastIndexOf('.')))
              .distinct()
              .sorted()
              .map(name -> new CaseFiles(folder, name))
              .toList();
    } catch (IOException e) {
      throw new InvalidInputException(folder + " cannot be listed: " + e, e);
    }
    if (all.isEmpty()) {
      throw new InvalidInputException(
          folder + " holds no case; each is a file NAME.dat beside a file NAME.truth");
    }
    return all;
  }

  Benchmark read() {
    Problem problem = problem(Table.read(data()));
    Curve truth = Table.read(folder.resolve(name + ".truth")).curve();
    double[] omega = truth.omega();
    return new Benchmark(name, problem, truth, new Interval(omega[0], omega[omega.length - 1]));
  }

  private Path data() {
    return folder.resolve(name + ".dat");
  }

  private Problem problem(Table table) {
    refuse(table.warnings());
    Recorded recorded = table.recorded();
    double threshold = recorded.threshold().orElseThrow(() -> missing("threshold", "0"));
    boolean signed =
        statement(table, "signed", List.of("true", "false")).equals(Optional.of("true"));
    Problem problem =
        switch (form(table)) {
          case "table" ->
              Problem.of(
                  table.transform(table.sigmaI().orElseThrow(() -> missing("sigma_I", "10"))),
                  threshold);
          case "green" -> Problem.of(green(table, signed), threshold);
          case "lines" ->
              sampled(Spectrum.ofLines(table.lines()), recorded.norm(), recorded, threshold);
          default -> {
            refuse(table.lanczosFindings().warnings());
            yield sampled(table.lanczos(), table.lanczosNorm(), recorded, threshold);
          }
        };
    for (double pole : recorded.poles()) {
      problem = problem.withPole(pole);
    }
    for (Line line : recorded.knownLines()) {
      problem = problem.withKnownLine(line);
    }
    if (recorded.thresholdExponent().isPresent()) {
      problem = problem.withThresholdExponent(recorded.thresholdExponent().getAsDouble());
    }
    return signed ? problem.asSigned() : problem;
  }

  private Transform green(Table table, boolean signed) {
    refuse(table.greenFindings(OptionalDouble.empty(), signed).warnings());
    return table.green();
  }

  private static Problem sampled(
      Spectrum read, OptionalDouble norm, Recorded recorded, double threshold) {
    return Sampling.of(read.relativeTo(recorded.e0().orElse(0)).times(norm.orElse(1)))
        .withLevels(
            Stream.concat(
                    recorded.poles().stream(), recorded.knownLines().stream().map(Line::energy))
                .toList())
        .withThreshold(threshold)
        .problem();
  }

  private String form(Table table) {
    return statement(table, "from", FORMS)
        .orElseGet(
            () -> {
              if (table.comments().stream().anyMatch(LANCZOS.asMatchPredicate())) {
                return "lanczos";
              }
              return table.comments().stream().anyMatch(LINES.asMatchPredicate())
                  ? "lines"
                  : "table";
            });
  }

  /** The word after {@code key =} in the comments. */
  private Optional<String> statement(Table table, String key, List<String> valid) {
    Pattern form = Pattern.compile("(?i)(?:^|[,;])\\s*" + key + "\\s*=\\s*([^\\s,;]+)");
    List<String> words =
        table.comments().stream()
            .flatMap(comment -> form.matcher(comment).results())
            .map(match -> match.group(1).toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    if (words.size() > 1 || !valid.containsAll(words)) {
      throw new InvalidInputException(
          "%s: '%s' must be one of %s, not %s"
              .formatted(data(), key, String.join(", ", valid), String.join(" and ", words)));
    }
    return words.stream().findAny();
  }

  private InvalidInputException missing(String key, String example) {
    return new InvalidInputException(
        "%s: records no %s; add a comment such as '# %s = %s'%s"
            .formatted(
                data(),
                key,
                key,
                example,
                key.equals("sigma_I") ? ", or '# from = lines', lanczos or green" : ""));
  }

  private void refuse(List<Warning> doubts) {
    if (!doubts.isEmpty()) {
      throw new InvalidInputException(data() + ": " + doubts.get(0).message());
    }
  }
}
