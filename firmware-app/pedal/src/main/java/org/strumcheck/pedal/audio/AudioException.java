package org.strumcheck.pedal.audio;

import java.io.IOException;

/** Audio that cannot be read. The message gives the cause to the player, without a file's name. */
public final class AudioException extends IOException {
  private static final long serialVersionUID = 1;

  AudioException(String message) {
    super(message);
  }

  AudioException(String message, Throwable cause) {
    super(message, cause);
  }
}
