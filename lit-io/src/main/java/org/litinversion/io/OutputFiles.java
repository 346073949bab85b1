package org.litinversion.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.files.PartFiles;
import org.litinversion.io.internal.files.Target;
import org.litinversion.io.internal.text.Text;

/**
 * Writes files whole or not at all. Each is first written beside its destination, and all are moved
 * into place by {@link #commit}. Closing without that leaves every destination as it was. As in an
 * ordinary write, links are followed, and a file keeps its mode, its owner and its other names.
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

  /** The contents of files that cannot be replaced by another, and are overwritten instead. */
  private final Map<Path, byte[]> held = new LinkedHashMap<>();

  private final Set<Path> parts = new HashSet<>();
  private final Set<Object> identities = new HashSet<>();

  /** No files yet. */
  public OutputFiles() {}

  /**
   * Makes Ctrl-C and SIGTERM delete the files that are still being prepared. A program calls it
   * once. Nothing can then be written while the JVM shuts down.
   */
  public static void discardOnShutdown() {
    PartFiles.deleteOnShutdown();
  }

  /** Refuses a destination that could not be written, before any work is spent on it. */
  public static void check(Path file) {
    writable(file);
  }

  /** The same for several destinations, which may replace neither an input nor each other. */
  public static void check(List<Path> outputs, List<Path> inputs) {
    Set<Object> read = new HashSet<>();
    inputs.stream().filter(Files::isRegularFile).forEach(input -> read.add(identity(input)));
    Set<Object> written = new HashSet<>();
    for (Path output : outputs) {
      boolean stream = writable(output).isStream();
      if (read.contains(identity(output))) {
        throw new InvalidInputException("writing " + output + " would replace an input");
      }
      if (!written.add(identity(output)) && !stream) {
        throw twice(output);
      }
    }
  }

  private static Object identity(Path file) {
    try {
      return Target.of(file).identity();
    } catch (IOException e) {
      throw new InvalidInputException(file + ": " + Text.reason(e), e);
    }
  }

  private static Target writable(Path file) {
    Target target;
    try {
      target = Target.of(file);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("cannot write " + file + ": its folder does not exist", e);
    } catch (IOException e) {
      throw failure(file, e);
    }
    Path path = target.path();
    Path folder = path.getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new InvalidInputException("cannot write " + file + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("cannot write " + file + ": its folder does not exist");
    }
    if (!target.isStream() && !Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new InvalidInputException("cannot write " + file + ": permission denied");
    }
    return target;
  }

  private static InvalidInputException twice(Path file) {
    return new InvalidInputException("two outputs would both be written to " + file);
  }

  private static InvalidInputException failure(Path file, IOException cause) {
    return new InvalidInputException("cannot write " + file + ": " + Text.reason(cause), cause);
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

  /**
   * Prepares a file. A pipe, a device or an open descriptor such as {@code /dev/stdout} cannot be
   * replaced, and is added to at once.
   */
  public void add(Path file, Content content) {
    Target target = writable(file);
    try {
      if (target.isStream()) {
        try (OutputStream out = target.append()) {
          content.writeTo(out);
        }
        return;
      }
      if (!identities.add(target.identity())) {
        throw twice(file);
      }
      Path part = target.path().resolveSibling(".lit-" + UUID.randomUUID() + ".part");
      parts.add(part);
      if (PartFiles.create(target, part)) {
        staged.put(part, target.path());
        // A part that a shutdown has just deleted must not be made again.
        try (OutputStream out =
            new BufferedOutputStream(
                Files.newOutputStream(
                    part, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING))) {
          content.writeTo(out);
        }
      } else {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        held.put(target.path(), bytes.toByteArray());
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Moves the prepared files into place. */
  public void commit() {
    try {
      PartFiles.undisturbed(this::move);
      release();
    } catch (IOException e) {
      throw new InvalidInputException("cannot write the outputs: " + Text.reason(e), e);
    }
  }

  private void release() throws IOException {
    for (Path part : parts) {
      PartFiles.release(part);
    }
    parts.clear();
  }

  private void move() {
    held.forEach(
        (target, bytes) -> {
          try {
            Files.write(target, bytes);
          } catch (IOException e) {
            throw failure(target, e);
          }
        });
    staged.forEach(
        (part, target) -> {
          try {
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw failure(target, e);
          }
        });
    held.clear();
    staged.clear();
    identities.clear();
  }

  @Override
  public void close() {
    try {
      release();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
