package org.strumcheck.pedal.audio.timing;

/** Sees the input before the listener does, and may change what it hears. */
@FunctionalInterface
public interface InputTap {
  /**
   * Called on the audio thread, and must not wait.
   *
   * @param from the position of {@code block[offset]} in the stream; it skips lost samples
   */
  void pass(float[] block, int offset, int count, long from, int sampleRate);
}
