package org.litinversion.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.litinversion.api.InvalidInputException;

/**
 * Writes files whole or not at all. Each is first written beside its destination, and all are moved
 * into place by {@link #commit}. Closing without that leaves every destination as it was.
 */
public final class OutputFiles implements AutoCloseable {
  /** Writes one file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes to the stream and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes one file's text. */
  @FunctionalInterface
  public interface TextContent {
    /** Writes to the writer and leaves it open. */
    void writeTo(Writer out) throws IOException;
  }

  private final Map<Path, Path> staged = new LinkedHashMap<>();

  /** No files yet. */
  public OutputFiles() {}

  /** Refuses a destination that could not be written, before any work is spent on it. */
  public static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InvalidInputException("cannot write " + file + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("cannot write " + file + ": its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InvalidInputException("cannot write " + file + ": permission denied");
    }
  }

  /** Prepares a file of UTF-8 text. */
  public void addText(Path file, TextContent content) {
    add(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Prepares a file. A pipe or a device, which cannot be replaced, is written at once. */
  public void add(Path file, Content content) {
    check(file);
    try {
      Path written = file;
      if (!Files.exists(file) || Files.isRegularFile(file)) {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
        if (staged.containsValue(target)) {
          throw new InvalidInputException("two outputs would both be written to " + file);
        }
        written = target.resolveSibling(".lit-" + UUID.randomUUID() + ".part");
        staged.put(written, target);
      }
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(written))) {
        content.writeTo(out);
      }
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + file + ": " + Text.reason(e), e);
    }
  }

  /** Moves the prepared files into place. */
  public void commit() {
    staged.forEach(
        (part, target) -> {
          try {
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw new InvalidInputException("cannot write " + target + ": " + Text.reason(e), e);
          }
        });
    staged.clear();
  }

  @Override
  public void close() {
    try {
      for (Path part : staged.keySet()) {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
