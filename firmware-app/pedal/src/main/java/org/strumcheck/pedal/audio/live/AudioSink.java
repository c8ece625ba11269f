package org.strumcheck.pedal.audio.live;

/** Receives live audio. Every call comes on the audio thread, and must not wait for anything. */
public interface AudioSink {
  /** A new stream starts, at a rate that the listener accepts. Nothing joins it to the last one. */
  void begin(int sampleRate);

  /** About 5 ms of mono samples. The block is reused when the call returns. */
  void hear(float[] block, int offset, int count);

  /** About this many samples went missing before the next block. */
  void samplesLost(long count);

  /** The stream is over: its file ended, its interface went, or another input was chosen. */
  void end();
}
