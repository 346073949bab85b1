package org.litinversion.api;

/** The input was usable, but the method reached no result: an iteration diverged, for example. */
public final class InversionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with a message for the user. */
  public InversionException(String message) {
    super(message);
  }

  /** An exception with a message for the user and the failure behind it. */
  public InversionException(String message, Throwable cause) {
    super(message, cause);
  }
}
