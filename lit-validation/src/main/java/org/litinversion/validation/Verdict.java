package org.litinversion.validation;

import java.util.Locale;

/** How what we measure stands to a statement of the paper. */
public enum Verdict {
  /** The paper gives a number or a fact that can be checked, and we find it. */
  REPRODUCED,
  /** We find the behaviour that the paper describes, but it gives no number, or we miss that. */
  QUALITATIVELY_REPRODUCED,
  /** We find something else. */
  DIFFERS;

  /** The verdict in lower-case words. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
