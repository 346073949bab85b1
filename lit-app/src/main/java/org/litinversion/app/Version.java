package org.litinversion.app;

import picocli.CommandLine;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.io.UncheckedIOException;

/** The release, as the build recorded it. */
final class Version implements CommandLine.IVersionProvider {
  static String number() {
    try (InputStream in = Version.class.getResourceAsStream("version.properties")) {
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
