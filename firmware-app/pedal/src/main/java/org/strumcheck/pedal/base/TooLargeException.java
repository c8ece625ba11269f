package org.strumcheck.pedal.base;

/** Input that is refused for its size alone. The message gives the limit to the player. */
public final class TooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public TooLargeException(String message) {
    super(message);
  }
}
