package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.util.OptionalLong;

/** One file format. A frame is one sample of every channel. */
interface Decoder {
  int sampleRate();

  int channels();

  OptionalLong frames();

  /** Reads up to so many frames, interleaved, and returns how many; 0 at the end. */
  int read(float[] interleaved, int frames) throws IOException;

  /** Frees what the decoder holds, apart from the stream that it was given. */
  default void close() {}
}
