package org.litinversion.io;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** Tables from texts in which ~ ends a line. */
final class Texts {
  private Texts() {}

  static Table table(String text) {
    return table(text, Layout.standard());
  }

  static Table table(String text, Layout layout) {
    byte[] bytes = text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    return Table.read(new ByteArrayInputStream(bytes), "f", layout);
  }
}
