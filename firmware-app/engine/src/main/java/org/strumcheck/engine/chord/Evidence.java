package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Pitch;

/** What the pitch network made of one stroke, by MIDI number. Immutable. */
public final class Evidence {
  /** Room for any fret of any tuning under any capo. */
  static final int PITCHES = 128;

  /** The network is never trusted beyond these log-odds: real playing has surprises. */
  static final float MOST_ODDS = 9;

  private final float[] struck = new float[PITCHES];
  private final float[] sounding = new float[PITCHES];
  private final double[] onsets = new double[PITCHES];
  private final double offset;

  /**
   * Reads the network's rows.
   *
   * @param firstPitch the MIDI number of the first row
   * @param offset by how many semitones the whole guitar is taken to be sharp
   */
  Evidence(float[][] rows, int firstPitch, double sweepSeconds, double offset) {
    this.offset = offset;
    Arrays.fill(struck, -MOST_ODDS);
    Arrays.fill(sounding, -MOST_ODDS);
    for (int row = 0; row < rows.length; row++) {
      struck[firstPitch + row] = bounded(rows[row][PitchOutput.STRUCK]);
      sounding[firstPitch + row] = bounded(rows[row][PitchOutput.SOUNDING]);
      onsets[firstPitch + row] = rows[row][PitchOutput.ONSET] * sweepSeconds;
    }
  }

  /** A copy with log-odds added to each pitch. One that was ruled out stays so. */
  Evidence(Evidence heard, IntToDoubleFunction added) {
    offset = heard.offset;
    for (int midi = 0; midi < PITCHES; midi++) {
      struck[midi] = shifted(heard.struck[midi], added.applyAsDouble(midi));
      sounding[midi] = shifted(heard.sounding[midi], added.applyAsDouble(midi));
      onsets[midi] = heard.onsets[midi];
    }
  }

  private static float shifted(float odds, double added) {
    return odds <= -MOST_ODDS ? odds : bounded(odds + (float) added);
  }

  private static float bounded(float odds) {
    return Math.max(-MOST_ODDS, Math.min(MOST_ODDS, odds));
  }

  /** The log-odds that the stroke played a pitch. */
  public float struck(int midi) {
    return isKnown(midi) ? struck[midi] : -MOST_ODDS;
  }

  /** The log-odds that a pitch rings, even if from an earlier stroke. */
  public float ringing(int midi) {
    return isKnown(midi) ? Math.max(struck[midi], sounding[midi]) : -MOST_ODDS;
  }

  private static boolean isKnown(int midi) {
    return midi >= 0 && midi < PITCHES;
  }

  double offset() {
    return offset;
  }

  /** The pitches that were more likely struck than not, lowest first. */
  public List<Pitch> notes() {
    List<Pitch> notes = new ArrayList<>();
    for (int midi = 0; midi < PITCHES; midi++) {
      if (struck[midi] > 0) {
        notes.add(new Pitch(midi));
      }
    }
    return Collections.unmodifiableList(notes);
  }

  /** When a struck pitch started, in seconds after the stroke did. */
  public double onset(Pitch pitch) {
    return onsets[pitch.midi()];
  }

  /** The log-odds of the nth likeliest pitch, counted from 1. */
  public double oddsOfNote(int n) {
    float[] sorted = struck.clone();
    Arrays.sort(sorted);
    return sorted[PITCHES - n];
  }

  /** The log-odds of the pitch that is most in doubt, for or against. */
  public double leastMargin() {
    double least = MOST_ODDS;
    for (float odds : struck) {
      least = Math.min(least, Math.abs(odds));
    }
    return least;
  }

  /** The chance that {@link #notes} are the very pitches that were struck. */
  public double confidence() {
    return JudgeCosts.SHIPPED.certainty().at(leastMargin());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Evidence that
        && Arrays.equals(struck, that.struck)
        && Arrays.equals(sounding, that.sounding)
        && Arrays.equals(onsets, that.onsets)
        && offset == that.offset;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(struck);
  }

  @Override
  public String toString() {
    return notes().toString();
  }
}
