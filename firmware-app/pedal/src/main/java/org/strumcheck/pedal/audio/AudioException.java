package org.strumcheck.pedal.audio;

import java.io.IOException;

/** Audio that cannot be read. The message gives the cause to the player, without a file's name. */
public final class AudioException extends IOException {
  private static final long serialVersionUID = 1;

  public static final String CONVERT = "convert it, as with: ffmpeg -i FILE take.wav";

  public AudioException(String message) {
    super(message);
  }

  public AudioException(String message, Throwable cause) {
    super(message, cause);
  }
}
