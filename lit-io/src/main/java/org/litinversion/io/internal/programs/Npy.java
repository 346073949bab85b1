package org.litinversion.io.internal.programs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;

/** An array in NumPy's .npy format, versions 1 to 3, seen as rows and columns. */
public final class Npy {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};

  /** No table has more columns, so an array with so few rows, and longer ones, lies on its side. */
  private static final int WIDEST = 5;

  private static final Pattern TYPE = Pattern.compile("'descr'\\s*+:\\s*+'([^']*+)'");
  private static final Pattern RECORD = Pattern.compile("'descr'\\s*+:\\s*+\\[(.*)]");
  private static final Pattern FIELD = Pattern.compile("\\('([^']*+)',\\s*+'([^']*+)'\\),?+\\s*+");
  private static final Pattern ORDER = Pattern.compile("'fortran_order'\\s*+:\\s*+(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape'\\s*+:\\s*+\\(([\\d,L ]*+)\\)");
  private static final Pattern LENGTH = Pattern.compile("\\d++");

  /** One column: the type of its elements, the place of the first, and the bytes to the next. */
  private record Column(NpyType type, int start, int stride) {}

  private final ByteBuffer data;
  private final List<Column> columns;
  private final List<String> names;
  private final int size;
  private final boolean transposed;

  private Npy(ByteBuffer data, List<Column> columns, List<String> names, int size, boolean turned) {
    this.data = data;
    this.columns = columns;
    this.names = names;
    this.size = size;
    transposed = turned;
  }

  public static boolean wrote(byte[] bytes) {
    return bytes.length >= MAGIC.length
        && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /** The array in a file, if it has no more than some count of numbers. */
  public static Npy of(String name, byte[] bytes, int mostNumbers) {
    return of(name, bytes, mostNumbers, true);
  }

  /** The same with its rows as they are, however few and long. */
  public static Npy upright(String name, byte[] bytes, int mostNumbers) {
    return of(name, bytes, mostNumbers, false);
  }

  private static Npy of(String name, byte[] bytes, int mostNumbers, boolean mayTurn) {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    String header = header(name, file);
    ByteBuffer data = file.slice();
    double[] shape =
        LENGTH
            .matcher(entry(name, SHAPE, header))
            .results()
            .mapToDouble(length -> Double.parseDouble(length.group()))
            .toArray();
    double count = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    boolean records = RECORD.matcher(header).find();
    if (shape.length == 0 || shape.length > (records ? 1 : 2) || !(count > 0)) {
      throw new InvalidInputException(
          name + ": holds an array of the shape (" + entry(name, SHAPE, header) + "), not a table");
    }
    if (count > mostNumbers) {
      throw new InvalidInputException(name + ": a table holds at most " + mostNumbers + " numbers");
    }
    if (records) {
      return ofRecords(name, data, entry(name, RECORD, header), (int) count);
    }
    NpyType type = NpyType.of(name, entry(name, TYPE, header), false);
    requireLength(name, data, Math.round(count) * type.size());
    int height = (int) shape[0];
    int width = (int) count / height;
    boolean fortran = entry(name, ORDER, header).equals("True");
    int down = type.size() * (fortran ? 1 : width);
    int across = type.size() * (fortran ? height : 1);
    boolean turned = mayTurn && height <= WIDEST && width > WIDEST;
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < (turned ? height : width); k++) {
      columns.add(turned ? new Column(type, k * down, across) : new Column(type, k * across, down));
    }
    return new Npy(data, columns, List.of(), turned ? width : height, turned);
  }

  /** Reads the header, and leaves the buffer at the first element. */
  private static String header(String name, ByteBuffer file) {
    // The mark, two bytes of version, and the length of the header in two or four.
    if (file.remaining() < MAGIC.length + 2 + Integer.BYTES) {
      throw new InvalidInputException(name + ": is cut short in its .npy header");
    }
    int version = file.position(MAGIC.length).get();
    if (version < 1 || version > 3) {
      throw new InvalidInputException(
          name + ": has version " + version + " of the .npy format, and lit reads 1 to 3");
    }
    file.get();
    int length = version == 1 ? Short.toUnsignedInt(file.getShort()) : file.getInt();
    if (length < 0 || length > file.remaining()) {
      throw new InvalidInputException(name + ": is cut short in its .npy header");
    }
    byte[] text = new byte[length];
    file.get(text);
    return new String(text, version == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1)
        .replace('"', '\'');
  }

  private static String entry(String name, Pattern pattern, String header) {
    Matcher match = pattern.matcher(header);
    if (!match.find()) {
      throw new InvalidInputException(name + ": its .npy header is damaged");
    }
    return match.group(1);
  }

  private static Npy ofRecords(String name, ByteBuffer data, String fields, int size) {
    List<MatchResult> found = FIELD.matcher(fields).results().toList();
    if (found.isEmpty() || !FIELD.matcher(fields).replaceAll("").isBlank()) {
      throw new InvalidInputException(name + ": holds nested records, not a table");
    }
    List<NpyType> types = found.stream().map(f -> NpyType.of(name, f.group(2), true)).toList();
    long stride = types.stream().mapToLong(NpyType::size).sum();
    requireLength(name, data, stride * size);
    List<Column> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int k = 0, start = 0; k < types.size(); start += types.get(k++).size()) {
      // A field without a name only aligns the next.
      if (!found.get(k).group(1).isEmpty()) {
        columns.add(new Column(types.get(k), start, (int) stride));
        names.add(found.get(k).group(1));
      }
    }
    return new Npy(data, columns, names, size, false);
  }

  private static void requireLength(String name, ByteBuffer data, long needed) {
    if (data.remaining() != needed) {
      throw new InvalidInputException(
          name
              + (data.remaining() < needed ? ": is cut short" : ": holds more than one array")
              + ": its shape needs "
              + needed
              + " bytes of data, and it has "
              + data.remaining());
    }
  }

  public int size() {
    return size;
  }

  public int width() {
    return columns.size();
  }

  /** The names of the fields of an array of records; else none. */
  public List<String> names() {
    return names;
  }

  /** Whether the array's rows are taken as the columns. */
  public boolean isTransposed() {
    return transposed;
  }

  public boolean isNumeric(int column) {
    return columns.get(column).type.isNumber();
  }

  public double[] real(int row) {
    return columns.stream().mapToDouble(c -> c.type.real(data, c.start + row * c.stride)).toArray();
  }

  public double[] imaginary(int row) {
    return columns.stream()
        .mapToDouble(c -> c.type.imaginary(data, c.start + row * c.stride))
        .toArray();
  }
}
