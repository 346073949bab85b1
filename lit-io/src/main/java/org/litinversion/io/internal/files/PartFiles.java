package org.litinversion.io.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The half-written files of this process, so that none outlives it. Like a signal, this is one for
 * the whole JVM.
 */
public final class PartFiles {
  private static final Set<Path> OPEN = new HashSet<>();

  private static final AtomicBoolean WATCHED = new AtomicBoolean();
  private static final AtomicBoolean STOPPING = new AtomicBoolean();

  private PartFiles() {}

  /** From now on, the end of the JVM deletes them. */
  public static synchronized void deleteOnShutdown() {
    if (!WATCHED.getAndSet(true)) {
      Runtime.getRuntime().addShutdownHook(new Thread(PartFiles::stop, "lit-part-files"));
    }
  }

  private static synchronized void stop() {
    STOPPING.set(true);
    // Nobody is left to tell of a failure.
    OPEN.forEach(part -> part.toFile().delete());
  }

  /** Makes the substitute of a target, if it can have one. */
  public static synchronized boolean create(Target target, Path part) throws IOException {
    requireRunning();
    OPEN.add(part);
    return target.prepare(part);
  }

  /** Deletes a part, unless it has been moved into place. */
  public static synchronized void release(Path part) throws IOException {
    Files.deleteIfExists(part);
    OPEN.remove(part);
  }

  /** Runs the moves of one set of files, which a shutdown then waits for. */
  public static synchronized void undisturbed(Runnable moves) throws IOException {
    requireRunning();
    moves.run();
  }

  private static void requireRunning() throws IOException {
    if (STOPPING.get()) {
      throw new IOException("the program was stopped");
    }
  }
}
