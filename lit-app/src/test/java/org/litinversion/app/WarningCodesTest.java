package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.Lorentz;

/** Each warning appears where its cause is, and not on a sound run. */
class WarningCodesTest {
  private static final Response TRUTH = x -> x * x * Math.exp(-x / 4);
  private static final double[] SIGMA_R = new Interval(-10, 70).points(161);

  @TempDir Path folder;

  private static Transform noisy(Transform data) {
    Random random = new Random(1);
    return data.withValues(
        Arrays.stream(data.values()).map(v -> v * (1 + 1e-3 * random.nextGaussian())).toArray());
  }

  private static String table(Transform data) throws IOException {
    StringBuilder text = new StringBuilder();
    TableWriter.write(data, List.of(), text);
    return text.toString();
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private static String input(String name) throws IOException {
    Transform exact = Lorentz.ofResponse(TRUTH, 0, 400, SIGMA_R, 4);
    List<Line> lines =
        DoubleStream.of(2, 7, 15, 19, 28, 33, 45, 52).mapToObj(e -> Line.of(e, 1)).toList();
    return switch (name) {
      case "noisy" -> table(noisy(exact));
      case "variances" ->
          table(
              noisy(exact)
                  .withErrors(Arrays.stream(exact.values()).map(v -> 1e-6 * v * v).toArray()));
      case "exact" -> table(exact);
      case "short" -> table(noisy(exact).restrict(new Interval(-10, 14)));
      case "late" -> table(noisy(exact).restrict(new Interval(6, 70)));
      case "gap" -> table(noisy(exact).select(i -> i < 70 || i > 100));
      case "cut" -> "# 200 points\n" + table(noisy(exact));
      case "lines" -> table(Lorentz.ofLines(lines, SIGMA_R, 1.5));
      case "mirror" ->
          table(
              noisy(
                      new Forward(Kernel.MIRROR)
                          .ofResponse(TRUTH, 0, 400, new Interval(0, 70).points(141), 4))
                  .withKernel(Kernel.LORENTZ));
      case "green" -> {
        Kernel real = exact.withRealPart(exact.values()).realPart().orElseThrow().kernel();
        double[] parts = new Forward(real).ofResponse(TRUTH, 0, 400, SIGMA_R, 4).values();
        yield rows(161, i -> SIGMA_R[i] + " 4 " + 4 * parts[i] + " " + 4 * exact.value(i));
      }
      case "steps" -> "5 2\n3 1\n8 1\n2 0.5\n6 1\n9 0.5\n";
      case "moments" -> rows(12, n -> n + " " + Math.pow(0.5, n) * Math.cos(n));
      case "few" -> "3 1\n8 2\n";
      case "amplitudes" -> "energy amplitude\n3 1\n8 2\n";
      case "labels" -> "a,3,1\n#b,5,1\nc,8,2\n";
      case "lone" ->
          rows(
              30,
              k ->
                  (1 + k + 0.3 * Math.sin(k * k))
                      + " "
                      + (k == 9 ? 40 : 1 + 0.8 * Math.cos(k * k)));
      case "spike" -> {
        double[] values = exact.values();
        Arrays.setAll(values, i -> values[i] + 60 * Lorentz.kernel(12, SIGMA_R[i], 4));
        yield table(noisy(exact.withValues(values)));
      }
      case "comb" ->
          table(
              Lorentz.ofLines(
                  IntStream.range(0, 40)
                      .mapToObj(k -> Line.of(2 + 4.0 * k, TRUTH.at(2 + 4.0 * k)))
                      .toList(),
                  SIGMA_R,
                  3));
      // Laguerre's recurrence for the weight x² e^(−x/4).
      case "lanczos" -> rows(20, n -> 4 * (2 * n + 3) + " " + 4 * Math.sqrt((n + 1) * (n + 3.0)));
      case "hphi" -> "20\n3.0\n" + input("lanczos");
      case "squares" -> rows(20, n -> 4 * (2 * n + 3) + " " + 16 * (n + 1) * (n + 3));
      case "numbered" -> "0,1\n3.5,1.5\n8.5,2.5\n";
      default -> throw new IllegalArgumentException(name);
    };
  }

  private List<String> codes(String input, String flags) throws IOException {
    Path covariance =
        Files.writeString(
            folder.resolve("c"), rows(161, i -> "0 ".repeat(i) + "1e-6" + " 0".repeat(160 - i)));
    Path json = folder.resolve("r.json");
    Run run = Run.withInput(input(input), "invert - --json ? " + flags, json, covariance);
    assertThat(run.status()).as(run.err()).isZero();
    return ResultJson.read(json).result().warnings().stream().map(Warning::code).toList();
  }

  static List<Arguments> causes() {
    return """
    misfit|noisy|--threshold 6 --method tikhonov
    threshold-pile-up|noisy|--threshold 4
    resolved-lines|lines|--threshold 0 --method tikhonov
    lines-smoothed|lines|--threshold 0
    sparse-lines|lines|--threshold 0
    pole-unmatched|lanczos|--from lanczos --threshold 0 --pole 2000
    narrow-peak|spike|--threshold 0
    moments-mismatch|moments|--from chebyshev --interval 0:10 --threshold 4 --method tikhonov
    few-lines|few|--from lines --threshold 0
    lone-lines|lone|--from lines --threshold 0
    strength-lost|noisy|--threshold 12 --method tikhonov
    data-end-early|short|--threshold 0 --method tikhonov
    data-start-late|late|--threshold 0 --method tikhonov
    data-gap|gap|--threshold 0 --method tikhonov
    total-unseen|noisy|--threshold 0 --total 400 --method tikhonov
    total-mismatch|lanczos|--from lanczos --sigma-i 8 --threshold 0 --total 128 --method tikhonov
    mirror-like|mirror|--threshold 0 --method tikhonov
    real-part-unused|green|--threshold 0 --from green --method fridman
    repeated-lists|steps|--threshold 0 --from lines
    sign-guessed|green|--threshold 0 --from green --signed --method tikhonov
    norm-guessed|hphi|--threshold 0 --from lanczos
    beta-doubtful|squares|--threshold 0 --from lanczos
    header-guessed|numbered|--threshold 0 --from lines
    column-doubtful|amplitudes|--threshold 0 --from lines
    row-in-comment|labels|--threshold 0 --from lines
    row-count|cut|--threshold 0 --method tikhonov
    outside-trusted|noisy|--threshold 0 --omega 0:80:1 --method tikhonov
    moments-outside-trusted|noisy|--threshold 0 --moments-to 80 --method tikhonov
    lanczos-not-converged|lanczos|--from lanczos --sigma-i 2 --threshold 0 --method tikhonov
    threshold-guessed|noisy|--method tikhonov
    exponent-unused|noisy|--threshold 0 --threshold-exponent 2 --method banach
    covariance-unused|noisy|--threshold 0 --method banach --covariance ?
    errors-understated|noisy|--threshold 0 --exact
    errors-understated|variances|--threshold 0 --method tikhonov
    no-noise|comb|--threshold 0 --method tikhonov --resample 8
    no-noise|exact|--threshold 0 --method tikhonov --resample 8
    coarse-mesh|noisy|--threshold 0 --method tikhonov --set intervals=8
    coarse-mesh|noisy|--threshold 0 --method maxent --set intervals=8
    overfitted|noisy|--threshold 0 --method tikhonov --set lambda=1e-10
    no-stability|lines|--threshold 0 --method basis
    oscillation|noisy|--threshold 0 --method wavelet --set set=127
    oscillation|noisy|--threshold 0 --method banach --set points=100 --set iterations=100000
    """
        .lines()
        .map(line -> Arguments.of((Object[]) line.split("\\|", -1)))
        .toList();
  }

  @ParameterizedTest(name = "{0} {2}")
  @MethodSource("causes")
  void appearsWithItsCause(String code, String input, String flags) throws IOException {
    assertThat(codes(input, flags)).contains(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method auto", "--method tikhonov --resample 8", "--total 128"})
  void aSoundRunHasNone(String flags) throws IOException {
    assertThat(codes("noisy", "--threshold 0 " + flags)).isEmpty();
  }

  @Test
  void theManualListsTheCodesThatAreTested() throws IOException {
    String manual = Files.readString(Workspace.ROOT.resolve("docs/input-output.md"));
    String listed =
        manual
            .substring(manual.indexOf("| warning's code"))
            .lines()
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.split("\\|", -1)[1])
            .collect(Collectors.joining());
    assertThat(Pattern.compile("`(.*?)`").matcher(listed).results().map(m -> m.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            causes().stream().map(row -> row.get()[0].toString()).distinct().toList());
  }
}
