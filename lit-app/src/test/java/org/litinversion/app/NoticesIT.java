package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The jar carries the licence of every library in it. */
class NoticesIT {
  private static final String FOLDER = "META-INF/third-party/";

  /** Words of a licence's name in a POM, and the file with its text. Public domain needs none. */
  private static final Map<String, String> TEXTS =
      Map.of(
          "Apache", "texts/apache_v2/license.txt",
          "EPL-2", "texts/epl_only_v2/license.txt",
          "LGPL-2.1", "texts/lgpl_v2_1/license.txt",
          "LGPL-3", "texts/lgpl_v3/license.txt",
          "MIT", "slf4j-api/META-INF/LICENSE.txt",
          "Public Domain", "LIBRARIES.txt");

  @Test
  void everyLibraryIsListedWithALicenceWhoseTextIsThere() throws IOException {
    try (JarFile jar = new JarFile(Workspace.JAR.toFile())) {
      List<String> names = jar.stream().map(JarEntry::getName).toList();
      String list =
          new String(
              jar.getInputStream(jar.getEntry(FOLDER + "LIBRARIES.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(list)
          .contains("ejml-ddense", "jfreechart", "picocli", "logback-core")
          .doesNotContain("junit");
      assertThat(
              Pattern.compile("(?m)^\\s*\\((.*?)\\) ").matcher(list).results().map(m -> m.group(1)))
          .hasSizeGreaterThan(15)
          .allMatch(
              licence ->
                  TEXTS.entrySet().stream()
                      .anyMatch(
                          e ->
                              licence.contains(e.getKey())
                                  && names.contains(FOLDER + e.getValue())));
      assertThat(names)
          .contains(
              FOLDER + "texts/gpl_v3/license.txt",
              FOLDER + "commons-math3/META-INF/NOTICE.txt",
              FOLDER + "jackson-core/META-INF/FastDoubleParser-LICENSE")
          .doesNotContain("META-INF/LICENSE", "META-INF/NOTICE");
    }
  }
}
