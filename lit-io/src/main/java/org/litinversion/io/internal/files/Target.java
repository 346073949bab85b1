package org.litinversion.io.internal.files;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a path names once the operating system has followed its links. */
public final class Target {
  /** Linux gives up after as many links. */
  private static final int MOST_LINKS = 40;

  private static final Pattern DESCRIPTOR =
      Pattern.compile(
          "(?:/dev|/proc/" + ProcessHandle.current().pid() + "(?:/task/\\d+)?)/fd/(\\d{1,9})");

  private final Path path;

  private Target(Path path) {
    this.path = path;
  }

  /** Follows the links one by one, since the last may dangle or stand for an open descriptor. */
  public static Target of(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = path.getParent();
      if (folder == null) {
        return new Target(path);
      }
      // Only the file system knows where ".." leads after a link.
      path = folder.toRealPath().resolve(path.getFileName());
      if (DESCRIPTOR.matcher(path.toString()).matches() || !Files.isSymbolicLink(path)) {
        return new Target(path);
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(file.toString(), null, "its links form a loop");
  }

  public Path path() {
    return path;
  }

  /** Whether this is a descriptor, a pipe or a device, which can be written but not replaced. */
  public boolean isStream() {
    return descriptor().isPresent() || (Files.exists(path) && !Files.isRegularFile(path));
  }

  private OptionalInt descriptor() {
    Matcher match = DESCRIPTOR.matcher(path.toString());
    return match.matches() ? OptionalInt.of(Integer.parseInt(match.group(1))) : OptionalInt.empty();
  }

  /** Opens a stream to add to whatever it already holds. */
  public OutputStream append() throws IOException {
    int number = descriptor().orElse(-1);
    if (number != 1 && number != 2) {
      return new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.APPEND));
    }
    // The process's own descriptor shares its position with the shell, and must stay open.
    return new BufferedOutputStream(
        new FileOutputStream(number == 1 ? FileDescriptor.out : FileDescriptor.err)) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }

  /** Equal for two names of one file, hard links included. */
  public Object identity() throws IOException {
    Object key =
        Files.exists(path) ? Files.readAttributes(path, BasicFileAttributes.class).fileKey() : null;
    return key == null ? path : key;
  }

  /**
   * Makes a file that can be moved over this one without a change of mode, owner or other names.
   *
   * @return false if there can be no such file
   */
  public boolean prepare(Path substitute) throws IOException {
    if (!Files.exists(path)) {
      Files.createFile(substitute);
      return true;
    }
    if (!Files.isWritable(path.resolveSibling("."))
        || !Files.isReadable(path)
        || !unix(path, "nlink").getOrDefault("nlink", 1).equals(1)) {
      return false;
    }
    Files.copy(path, substitute, StandardCopyOption.COPY_ATTRIBUTES);
    if (unix(substitute, "mode,uid,gid").equals(unix(path, "mode,uid,gid"))) {
      return true;
    }
    Files.delete(substitute);
    return false;
  }

  private static Map<String, Object> unix(Path file, String names) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.readAttributes(file, "unix:" + names)
        : Map.of();
  }
}
