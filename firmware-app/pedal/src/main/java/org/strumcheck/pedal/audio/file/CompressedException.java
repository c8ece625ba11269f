package org.strumcheck.pedal.audio.file;

import java.io.IOException;

/** A WAV or AIFF file in a codec that is left to ffmpeg. The message is the codec's name. */
final class CompressedException extends IOException {
  private static final long serialVersionUID = 1;

  CompressedException(String codec) {
    super(codec);
  }
}
