package org.strumcheck.pedal.audio.live;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** A stream of mono samples. Only the audio thread touches it. */
interface Source extends Closeable {
  String name();

  int sampleRate();

  int channels();

  /** The channel being heard, counted from 1. */
  int channel();

  /** Waits for samples, fills the start of the block, and returns how many; 0 at the end. */
  int read(float[] block) throws IOException;

  /** The interface that it comes from, if any. */
  default Optional<Soundcard> card() {
    return Optional.empty();
  }

  /** About how many samples went missing before those last read. */
  default long lostBeforeBlock() {
    return 0;
  }
}
