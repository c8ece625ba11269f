package org.strumcheck.pedal.audio.timing;

/**
 * Where the input stream is, in the seconds that events use.
 *
 * @param stream changes whenever a stream begins or ends; times in two streams are unrelated
 * @param sampleRate 0 between streams
 * @param now the time of the sound that is arriving at this moment
 * @param heard how far the audio thread has got, which is behind {@code now} on a busy computer
 */
public record StreamTime(long stream, int sampleRate, double now, double heard) {
  public boolean isRunning() {
    return sampleRate > 0;
  }
}
