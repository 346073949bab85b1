package org.litinversion.app.internal.options;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.pipeline.Lit;
import picocli.CommandLine;

/** Where to look for more methods. */
public final class PluginOptions {
  private static final FutureTask<Lit> STANDARD = new FutureTask<>(() -> Lit.create());

  @CommandLine.Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the methods in this folder's jars.")
  List<Path> folders = new ArrayList<>();

  /** Starts to load Guice and the methods on another core. */
  public static void prepare() {
    ForkJoinPool.commonPool().execute(STANDARD);
  }

  private static Lit standard() {
    STANDARD.run();
    try {
      return STANDARD.get();
    } catch (ExecutionException e) {
      // A second attempt fails in the same way, with the exception that the caller expects.
      return Lit.create();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while the methods were loaded");
    }
  }

  public Lit lit() {
    if (folders.isEmpty()) {
      return standard();
    }
    List<URL> jars = new ArrayList<>();
    folders.forEach(folder -> jars.addAll(jars(folder)));
    // The methods are in use until the program ends, so the loader stays open.
    ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), Lit.class.getClassLoader());
    return Lit.create(loader);
  }

  private static List<URL> jars(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("--plugins " + folder + " is not a folder");
    }
    List<URL> jars = new ArrayList<>();
    boolean anyMethod = false;
    Path current = folder;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".jar")).sorted().toList()) {
        current = file;
        // A class loader would pass over a damaged jar in silence.
        try (JarFile jar = new JarFile(file.toFile())) {
          anyMethod |= jar.getEntry("META-INF/services/" + InversionMethod.class.getName()) != null;
        }
        jars.add(file.toUri().toURL());
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          current + ": cannot be read as a plug-in: " + e.getMessage(), e);
    }
    if (!anyMethod) {
      throw new InvalidInputException(
          "no jar in " + folder + " has a service entry for " + InversionMethod.class.getName());
    }
    return jars;
  }
}
