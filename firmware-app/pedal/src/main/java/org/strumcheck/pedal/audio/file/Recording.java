package org.strumcheck.pedal.audio.file;

/** A whole file in memory, in mono. The caller owns the samples. */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
public record Recording(float[] samples, int sampleRate) {
  public double seconds() {
    return (double) samples.length / sampleRate;
  }
}
