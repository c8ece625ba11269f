package org.strumcheck.pedal.audio.live;

/**
 * What the input is doing.
 *
 * @param source the name of the interface or file, or "Demo guitarist"; empty while waiting
 * @param message a sentence for the player; while waiting it says why
 * @param sampleRate 0 unless listening, as are {@code channels} and {@code channel}
 * @param channel the channel being heard, counted from 1
 * @param levelDb the recent peak, from {@link #SILENCE_DB} to 0 at full scale
 * @param noSignal listening, but nothing has been heard since the input was opened
 * @param lostSamples an estimate of all the samples lost since the program started
 */
public record InputStatus(
    State state,
    String source,
    String message,
    boolean demo,
    int sampleRate,
    int channels,
    int channel,
    double levelDb,
    boolean noSignal,
    boolean clipping,
    long lostSamples) {
  public static final double SILENCE_DB = -90;
  public static final InputStatus STARTING = idle(State.WAITING, "Starting", 0);

  /** Whether samples are arriving. */
  public enum State {
    LISTENING,
    /** The input is missing or unusable, and is being tried again. */
    WAITING,
    /** The file has been played. */
    ENDED
  }

  /** The status of an input that delivers no samples. */
  public static InputStatus idle(State state, String message, long lostSamples) {
    return new InputStatus(
        state, "", message, false, 0, 0, 0, SILENCE_DB, false, false, lostSamples);
  }
}
