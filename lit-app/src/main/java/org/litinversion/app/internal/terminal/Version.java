package org.litinversion.app.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import picocli.CommandLine;

/** The release, as the build recorded it. */
public final class Version implements CommandLine.IVersionProvider {
  public static String number() {
    try (InputStream in =
        Version.class.getResourceAsStream("/org/litinversion/app/version.properties")) {
      Properties properties = new Properties();
      properties.load(in);
      return properties.getProperty("version", "unknown");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {"lit " + number()};
  }
}
