package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.io.ResultJson;
import org.litinversion.validation.internal.samples.MarkovChain;
import org.litinversion.validation.internal.samples.NoiseKind;
import org.litinversion.validation.internal.samples.SampledPeak;

/** Samples, and a covariance from them, on the command line. */
class SampleFilesTest {
  private static final MarkovChain CHAIN = new MarkovChain(NoiseKind.EXPONENTIAL, 0.01, 0);
  private static final String LINES = "lines ? --from samples --kernel laplace --tau 0:7:1";

  @TempDir Path folder;

  private static String text(double[][] rows, String word, String separator) {
    return Arrays.stream(rows)
        .map(
            row ->
                word
                    + Arrays.stream(row)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(separator)))
        .collect(Collectors.joining("\n"));
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static double[][] oneLine(int count) {
    return CHAIN.draw(
        Arrays.stream(new Interval(0, 7).points(8)).map(t -> Math.exp(-t / 2)).toArray(), count, 1);
  }

  @Test
  void theExampleGivesItsTwoLines() {
    Run run =
        Run.of(
            "lines ../examples/samples-lines.dat --from samples --tau 0:23:1 --kernel thermal"
                + " --beta 24");
    assertThat(run.out()).contains("# samples: 40,", "not binned").doesNotContain("warning");
    double[][] truth = {{0.4, 1.1}, {1, 2}};
    for (int k = 0; k < 2; k++) {
      assertThat(run.column(k)).hasSize(2);
      for (int j = 0; j < 2; j++) {
        assertThat(run.column(k)[j]).isCloseTo(truth[k][j], within(3 * run.column(k + 2)[j]));
        assertThat(run.column(k + 2)[j]).isLessThan(0.01 * truth[k][j]);
      }
    }
  }

  @Test
  void aStoredResultKeepsTheSamplesAndItsBounds() {
    Path json = folder.resolve("r.json");
    Run live =
        Run.of(
            "integrate ../examples/samples-peak.dat --from samples --tau 0:0.2:0.01 --over 10:50"
                + " --json ?",
            json);
    assertThat(SampledPeak.below(50)).isBetween(live.column(4)[0], live.column(5)[0]);
    assertThat(live.err()).doesNotContain("warning");
    assertThat(Run.of("integrate ? --over 10:50", json).column(5))
        .containsExactly(live.column(5), within(1e-6));
  }

  /** An array of four rows would be turned, were it a table. */
  @Test
  void everyFormOfAFileGivesTheSame() throws IOException {
    double[][] rows = oneLine(4);
    byte[] header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (4, 8), }\n"
            .getBytes(StandardCharsets.US_ASCII);
    ByteBuffer array = ByteBuffer.allocate(10 + header.length + 256).order(ByteOrder.LITTLE_ENDIAN);
    array
        .put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
        .putShort((short) header.length)
        .put(header);
    Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(array::putDouble);
    Run plain = Run.of(LINES, file("a", text(rows, "", " ")));
    assertThat(plain.column(0)).containsExactly(new double[] {0.5}, within(0.01));
    assertThat(plain.err()).contains("warning: the samples span only");
    for (Run other :
        new Run[] {
          Run.of(LINES, Files.write(folder.resolve("a.npy"), array.array())),
          Run.of(LINES, file("b", "a title\n# a comment\n" + text(rows, "pion\t", "\t"))),
          Run.of(LINES, file("c", text(rows, "pion,", ",").replace("\n", "\r\n"))),
          Run.of(LINES, file("d", text(rows, "", "; ").replace('.', ','))),
          Run.of(LINES + " --columns 2,3,4,5,6,7,8,9", file("e", text(rows, "7 ", " "))),
          Run.withInput(text(rows, "", " "), LINES, "-")
        }) {
      assertThat(other.column(0)).containsExactly(plain.column(0));
    }
  }

  @Test
  void aConstantColumnIsNamedAndCanBeLeftOut() throws IOException {
    double[][] rows = oneLine(30);
    Arrays.stream(rows).forEach(row -> row[7] = 0.03);
    Path file = file("a", text(rows, "", " "));
    assertThat(Run.of(LINES + " --use 2:7", file).err())
        .contains("column 8 of the samples is constant");
    assertThat(Run.of(LINES + " --use 0:6", file).column(0))
        .containsExactly(new double[] {0.5}, within(0.002));
  }

  @Test
  void samplesOfLKeepTheirKernelAndTheirNumber() throws IOException {
    Transform mean = new SampledPeak(CHAIN, 1000).asTable(Kernel.GAUSS, 1).transform();
    Path json = folder.resolve("r.json");
    Run run =
        Run.of(
            "invert ? --from samples --kernel gauss --sigma-i 10 --sigma-r 0:120:2 --threshold 10"
                + " --omega 30:30:1 --json ?",
            file("a", text(CHAIN.draw(mean.values(), 40, 2), "", " ")),
            json);
    assertThat(run.column(1)[0]).isCloseTo(SampledPeak.RESPONSE.at(30), within(1e-3));
    assertThat(ResultJson.read(json).result().problem().data().samples().orElseThrow())
        .isBetween(35, 40);
  }

  @Test
  void aCovarianceFromFewSamplesAsksForTheirNumber() throws IOException {
    Transform data = new SampledPeak(CHAIN, 64).asTable(Kernel.LORENTZ, 1).transform();
    double[][] rows = new double[data.size()][];
    Arrays.setAll(rows, i -> new double[] {data.sigmaR(i), data.value(i)});
    Object[] files = {
      file("a", text(rows, "", " ")), file("c", text(data.covariance().orElseThrow(), "", " "))
    };
    String command = "integrate ? --covariance ? --sigma-i 10 --threshold 10 --over 10:50";
    assertThat(Run.of(command, files).err()).contains("state their number", "--samples N");
    Run stated = Run.of(command + " --samples 64", files);
    assertThat(stated.err()).doesNotContain("warning");
    assertThat(SampledPeak.below(50)).isBetween(stated.column(4)[0], stated.column(5)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 2 1/4 3|--from samples --kernel laplace --tau 0:2:1|line 2: the rows are ragged
          3 2 1|--from samples --kernel laplace --tau 0:2:1|a single sample
          3 2 1/4 2 2|--from samples --kernel laplace --tau 0:2:1|column 2 of the samples is constant
          3 2 1/4 nan 2|--from samples --kernel laplace --tau 0:2:1|line 2: 'nan' is not a finite
          3 2 1/4 3 2|--from samples --kernel laplace --tau 0:3:1|3 values, but --tau 0:3:1 has 4 points
          a 3 2 1/b 4 3 2/a 5 4 3|--from samples --kernel laplace --tau 0:2:1|different words
          only words|--from samples --kernel laplace --tau 0:2:1|holds no samples
          3 2 1/4 3 2|--from samples --kernel laplace|samples need --tau
          3 2 1/4 3 2|--from samples --sigma-i 1|samples need --sigma-r
          3 2 1/4 3 2|--from samples --tau 0:2:1|without --kernel laplace or thermal
          3 2 1/4 3 2|--from samples --kernel laplace --sigma-r 0:2:1|--sigma-r has no effect
          3 2 1/4 3 2|--from samples --covariance c|--covariance has no effect
          3 2 1/4 3 2|--kernel laplace --tau 0:2:1|--tau has no effect
          3 2 1/4 3 2|--kernel laplace --samples 9|--samples has no effect
          3 2 1/4 3 2|--kernel laplace --covariance c --samples 1|at least 2
          """)
  void badInputIsRefusedByItsCause(String rows, String flags, String cause) {
    for (String command : new String[] {"invert - ", "lines - "}) {
      Run run = Run.withInput(rows.replace('/', '\n'), command + flags);
      assertThat(run.status()).isNotZero();
      assertThat(run.err()).contains(cause);
    }
  }
}
