package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.litinversion.io.Texts.table;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;

/** Arrays are built here byte by byte, from NumPy's description of its format. */
class NpyTest {
  private static final double[][] LINES = {{1, 20}, {3, 100}, {7, 5}};

  private static byte[] file(
      int version, String type, boolean fortran, String shape, ByteBuffer data) {
    byte[] header =
        "{'descr': %s, 'fortran_order': %s, 'shape': (%s), }  \n"
            .formatted(
                type.startsWith("[") ? type : "'" + type + "'", fortran ? "True" : "False", shape)
            .getBytes(StandardCharsets.UTF_8);
    ByteBuffer file =
        ByteBuffer.allocate((version == 1 ? 10 : 12) + header.length + data.position())
            .order(ByteOrder.LITTLE_ENDIAN);
    file.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)).put((byte) version).put((byte) 0);
    if (version == 1) {
      file.putShort((short) header.length);
    } else {
      file.putInt(header.length);
    }
    return file.put(header).put(data.flip()).array();
  }

  private static ByteBuffer data(String type, double... values) {
    ByteBuffer data =
        ByteBuffer.allocate(16 * values.length)
            .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f8" -> data.putDouble(value);
        case "f4" -> data.putFloat((float) value);
        case "c16" -> data.putDouble(value).putDouble(0);
        case "c8" -> data.putFloat((float) value).putFloat(0);
        case "i8", "u8" -> data.putLong((long) value);
        case "i4" -> data.putInt((int) value);
        case "i2" -> data.putShort((short) value);
        default -> data.put((byte) (int) value);
      }
    }
    return data;
  }

  private static Table read(byte[] bytes) {
    return Table.read(new ByteArrayInputStream(bytes), "f.npy");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<f8", ">f8", "<f4", ">f4", "<c16", ">c8", "<i8", ">i4", "<i2", "|i1", ">u8"})
  void everyTypeOrderAndVersionIsRead(String type) {
    for (int version = 1; version <= 3; version++) {
      for (boolean fortran : new boolean[] {false, true}) {
        double[] values =
            IntStream.range(0, 6)
                .mapToDouble(k -> fortran ? LINES[k % 3][k / 3] : LINES[k / 2][k % 2])
                .toArray();
        assertThat(read(file(version, type, fortran, "3, 2", data(type, values))).lines())
            .containsExactly(Line.of(1, 20), Line.of(3, 100), Line.of(7, 5));
      }
    }
  }

  @Test
  void valuesKeepTheirSignsAndDigits() {
    assertThat(read(file(1, "|u1", false, "1, 2", data("|u1", 200, 3))).lines())
        .containsExactly(Line.of(200, 3));
    assertThat(read(file(1, "<i2", false, "1, 2", data("<i2", -200, 3))).lines())
        .containsExactly(Line.of(-200, 3));
    assertThat(read(file(1, "<f4", false, "1, 2", data("<f4", 0.1, 3))).lines())
        .containsExactly(Line.of(0.1, 3));
  }

  @Test
  void anArrayOfColumnsIsTurned() {
    Table table =
        read(file(1, "<f8", false, "2, 6", data("<f8", 1, 2, 3, 4, 5, 6, 9, 8, 5, 4, 2, 1)));
    assertThat(table.transform(1).values()).containsExactly(9, 8, 5, 4, 2, 1);
    assertThat(table.notes()).hasSize(1);
  }

  @Test
  void aComplexArrayIsAGreensFunction() {
    // G = 1/(0 − z) at z = −1 + i, i and 1 + i.
    ByteBuffer data = data("<f8", -1, 1, 0.5, 0.5, 0, 1, 0, 1, 1, 1, -0.5, 0.5);
    Transform green = read(file(1, "<c16", false, "3, 2", data)).green();
    assertThat(green.values()).containsExactly(0.5, 1, 0.5);
    assertThat(green.realPart().orElseThrow().values()).containsExactly(0.5, 0, -0.5);
  }

  @Test
  void recordsAreReadByTheirNames() {
    String fields = "[('strength', '<f8'), ('tag', '<U2'), ('ω', '<f8')]";
    assertThat(read(file(3, fields, false, "2,", data("<f8", 20, 0, 1, 100, 0, 3))).lines())
        .containsExactly(Line.of(1, 20), Line.of(3, 100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1;|O;2, 2;pickled",
        "1;<U4;2,;'<U4'",
        "1;<f16;2,;'<f16'",
        "4;<f8;2, 2;version 4",
        "1;<f8;3, 2;cut short",
        "1;<f8;1, 2;more than one array",
        "1;<f8;2, 1, 2;shape (2, 1, 2)",
        "1;<f8;0, 2;shape (0, 2)",
        "1;<f8;99999999999999999999, 2;at most",
        "1;<f8;4,;found 1 column",
        "1;<f8;2, 2;row 2: 'NaN'"
      })
  void whatIsNoTableIsRefused(int version, String type, String shape, String message) {
    byte[] bytes = file(version, type, false, shape, data("<f8", 1, 2, 3, Double.NaN));
    assertThatThrownBy(() -> read(bytes).lines())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("f.npy")
        .hasMessageContaining(message);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() {
    byte[] whole = file(2, "<f8", false, "2, 2", data("<f8", 1, 2, 3, 4));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part)).isInstanceOf(InvalidInputException.class);
    }
  }
}
