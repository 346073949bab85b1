package org.litinversion.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;

/** Reads bytes as text in whichever encoding they mark or show. */
public final class Text {
  /** The largest table fits at NumPy's 25 characters a number, and is read in a 512 MB heap. */
  static final int MAX_BYTES = 128 << 20;

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Zs}\\x{FEFF}\\x{200B}\\x{1A}\\f]");

  private Text() {}

  public static byte[] bytes(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InvalidInputException(file + ": is a folder, not a file");
      }
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(file.toString());
      }
      try (InputStream in = Files.newInputStream(file)) {
        return bytes(in, file.toString());
      }
    } catch (IOException e) {
      throw new InvalidInputException(file + ": " + reason(e), e);
    }
  }

  public static byte[] bytes(InputStream in, String name) {
    try {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw tooLarge(name);
      }
      return bytes;
    } catch (IOException e) {
      throw new InvalidInputException(name + ": " + reason(e), e);
    }
  }

  public static String of(byte[] bytes, String name) {
    String text = decode(bytes);
    if (text.indexOf(0) >= 0) {
      throw new InvalidInputException(
          name
              + (text.startsWith("PK")
                  ? ": is a zip archive, as .npz and .xlsx files are; save one table as .npy or"
                      + " text"
                  : ": is not a text file, nor a .npy array"));
    }
    return text;
  }

  private static InvalidInputException tooLarge(String name) {
    return new InvalidInputException(name + ": is larger than " + (MAX_BYTES >> 20) + " MB");
  }

  /** The cause of a failed file operation, without the path. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
  }

  private static String decode(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero byte of each digit.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > bytes.length / 4) {
      return new String(
          bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return new String(bytes, isUtf8(bytes) ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
  }

  /** Decodes piece by piece, so that a large file is not held a third time. */
  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer piece = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(in, piece.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Text from a file, made safe and short enough to show on one line. */
  public static String excerpt(String text) {
    int most = 60;
    return oneLine(text.length() > most ? text.substring(0, most) + "..." : text);
  }

  /**
   * A line with plain blanks and minus signs, and without a byte-order mark or the end mark of DOS.
   */
  public static String plain(String line) {
    return INVISIBLE.matcher(line).replaceAll(" ").replace('−', '-');
  }

  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
