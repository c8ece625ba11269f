package org.strumcheck.pedal.pairing;

/** Pairing is refused for now. The message tells the player what to do. */
public final class TooManyAttempts extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooManyAttempts(String message) {
    super(message);
  }
}
