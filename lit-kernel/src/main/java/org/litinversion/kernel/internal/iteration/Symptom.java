package org.litinversion.kernel.internal.iteration;

/** What the oscillation criterion finds in an iterate. */
public enum Symptom {
  NONE,
  /** Too many maxima, which may still be the response's own. */
  WIGGLES,
  NEGATIVE
}
