package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;

/** What the pitch network made of one stroke, by MIDI number. Immutable. */
public final class Evidence {
  /** Room for any fret of any tuning under any capo. */
  static final int PITCHES = 128;

  /** The network is never trusted beyond these log-odds: real playing has surprises. */
  static final float MOST_ODDS = 9;

  private final int firstPitch;
  private final float[] struck;
  private final float[] sounding;
  private final float[] onsets;
  private final List<Pitch> notes;
  private final double offset;

  /**
   * Reads the network's rows.
   *
   * @param firstPitch the MIDI number of the first row
   * @param offset by how many semitones the whole guitar is taken to be sharp
   */
  Evidence(float[][] rows, int firstPitch, double sweepSeconds, double offset) {
    this.firstPitch = firstPitch;
    this.offset = offset;
    struck = new float[rows.length];
    sounding = new float[rows.length];
    onsets = new float[rows.length];
    for (int row = 0; row < rows.length; row++) {
      struck[row] = bounded(rows[row][PitchOutput.STRUCK]);
      sounding[row] = bounded(rows[row][PitchOutput.SOUNDING]);
      onsets[row] = (float) (rows[row][PitchOutput.ONSET] * sweepSeconds);
    }
    notes = likelyNotes();
  }

  /** A copy with log-odds added to each pitch. One that was ruled out stays so. */
  Evidence(Evidence heard, IntToDoubleFunction added) {
    firstPitch = heard.firstPitch;
    offset = heard.offset;
    onsets = heard.onsets;
    struck = new float[onsets.length];
    sounding = new float[onsets.length];
    for (int row = 0; row < onsets.length; row++) {
      struck[row] = shifted(heard.struck[row], added.applyAsDouble(firstPitch + row));
      sounding[row] = shifted(heard.sounding[row], added.applyAsDouble(firstPitch + row));
    }
    notes = likelyNotes();
  }

  private List<Pitch> likelyNotes() {
    List<Pitch> likely = new ArrayList<>(Shape.STRINGS);
    for (int row = 0; row < struck.length; row++) {
      if (struck[row] > 0) {
        likely.add(Pitch.of(firstPitch + row));
      }
    }
    return Collections.unmodifiableList(likely);
  }

  private static float shifted(float odds, double added) {
    return odds <= -MOST_ODDS ? odds : bounded(odds + (float) added);
  }

  private static float bounded(float odds) {
    return Math.max(-MOST_ODDS, Math.min(MOST_ODDS, odds));
  }

  /** The log-odds that the stroke played a pitch. */
  public float struck(int midi) {
    return isKnown(midi) ? struck[midi - firstPitch] : -MOST_ODDS;
  }

  /** The log-odds that a pitch rings, even if from an earlier stroke. */
  public float ringing(int midi) {
    return isKnown(midi) ? Math.max(struck(midi), sounding[midi - firstPitch]) : -MOST_ODDS;
  }

  private boolean isKnown(int midi) {
    return midi >= firstPitch && midi < firstPitch + struck.length;
  }

  double offset() {
    return offset;
  }

  /** The pitches that were more likely struck than not, lowest first. */
  public List<Pitch> notes() {
    return notes;
  }

  /** When a struck pitch started, in seconds after the stroke did. */
  public double onset(Pitch pitch) {
    return isKnown(pitch.midi()) ? onsets[pitch.midi() - firstPitch] : 0;
  }

  /** The log-odds of the nth likeliest pitch, counted from 1. */
  public double oddsOfNote(int n) {
    float nth = -MOST_ODDS;
    for (float odds : struck) {
      nth = odds > nth && countAtLeast(odds) >= n ? odds : nth;
    }
    return nth;
  }

  private int countAtLeast(float least) {
    int count = 0;
    for (float odds : struck) {
      count += odds >= least ? 1 : 0;
    }
    return count;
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
        && firstPitch == that.firstPitch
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
