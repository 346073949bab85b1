package org.litinversion.app.internal.terminal;

import org.slf4j.LoggerFactory;

/** The log of the command. Nothing else in lit.jar sets one up. */
public final class Log {
  /** Logback reads a file of this name only when told, so a host program keeps its own. */
  private static final String SETUP = "org/litinversion/app/verbose.xml";

  private static final String PROPERTY = "logback.configurationFile";

  private Log() {}

  /** Sends the log to standard error. It must be called before anything logs. */
  public static void start() {
    System.setProperty(PROPERTY, System.getProperty(PROPERTY, SETUP));
  }

  /** Logback takes a tenth of a second to start, and would print nothing. */
  public static void silence() {
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
  }

  /** Tells how long some work took, from a value of {@link System#nanoTime} on. */
  public static void took(String verb, String object, long start) {
    long milliseconds = (System.nanoTime() - start) / 1_000_000;
    if (System.getProperty(PROPERTY) != null) {
      LoggerFactory.getLogger("lit").info("{} {} took {} ms", verb, object, milliseconds);
    }
  }
}
