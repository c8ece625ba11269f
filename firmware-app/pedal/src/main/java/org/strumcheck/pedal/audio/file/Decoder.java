package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;

/** One file format. A frame is one sample of every channel. */
interface Decoder {
  int sampleRate();

  int channels();

  OptionalLong frames();

  /** Reads up to so many frames, interleaved, and returns how many; 0 at the end. */
  int read(float[] interleaved, int frames) throws IOException;

  /** Whether samples were stored as floats, and so may pass full scale without being clipped. */
  default boolean hasHeadroom() {
    return false;
  }

  /** A choice made for the player, who should hear of it. */
  default Optional<String> caution() {
    return Optional.empty();
  }

  /** Reads on until a sample passes a size, and returns the largest so far. */
  default float peakUpTo(float enough) throws IOException {
    int frames = 1024;
    float[] block = new float[frames * channels()];
    float peak = 0;
    for (int count = read(block, frames);
        count > 0 && peak <= enough;
        count = read(block, frames)) {
      for (int i = 0; i < count * channels(); i++) {
        // 40 dB over full scale is damage, which the listener counts as lost.
        peak = Math.abs(block[i]) > 100 ? peak : Math.max(peak, Math.abs(block[i]));
      }
    }
    return peak;
  }

  /** Frees what the decoder holds, apart from the stream that it was given. */
  default void close() {}
}
