package org.strumcheck.pedal.store;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;

/**
 * The sound of one taught take, at {@link #RATE} and with A4 at 440 Hz.
 *
 * @param target the right shape
 * @param played what the player was asked for: the target, or one of its mistakes
 * @param stringGap the seconds from each string to the next thinner one, as the listener heard it;
 *     negative in an up stroke
 * @param samples within full scale. The first string sounds after {@link #LEAD_SECONDS}
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
public record TakeAudio(
    Fretboard fretboard, Shape target, Shape played, double stringGap, float[] samples) {
  public static final int RATE = Analysis.RATE;
  public static final double LEAD_SECONDS = 0.25;
  public static final double MOST_SECONDS = 1.5;

  public double seconds() {
    return (double) samples.length / RATE;
  }
}
