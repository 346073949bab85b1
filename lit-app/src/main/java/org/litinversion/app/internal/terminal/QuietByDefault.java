package org.litinversion.app.internal.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Keeps lit's own log out of a program that has lit.jar on its class path and sets up no logging.
 * Logback would then print every level to standard output. No other logger is touched.
 */
@ConfiguratorRank(ConfiguratorRank.FALLBACK)
public final class QuietByDefault extends ContextAwareBase implements Configurator {
  /** For Logback's service loader. */
  public QuietByDefault() {}

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    DefaultJoranConfigurator files = new DefaultJoranConfigurator();
    files.setContext(loggers);
    ExecutionStatus status = files.configure(loggers);
    if (status != ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY) {
      loggers.getLogger("org.litinversion").setLevel(Level.WARN);
    }
    return status;
  }
}
