package org.strumcheck.engine.note;

import java.util.Arrays;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.PitchFrame;
import org.strumcheck.engine.music.Pitch;

/** The latest pitch frames, by number. Frame n is centred on position n times {@link #HOP}. */
final class Contour {
  static final int PER_SECOND = 100;
  static final int HOP = Analysis.RATE / PER_SECOND;

  /** Above this aperiodicity a frame's pitch is not that of one string. */
  static final double PITCHED = 0.2;

  private static final double PURE = 0.03;

  /** The aperiodicity that the frets' jolts reach in a slide. */
  private static final double SLIDING = 0.33;

  /** Semitones a frame. */
  private static final double FASTEST_SLIDE = 1.4;

  /** More than the longest wait for a stroke's verdict. */
  private static final int KEPT = 512;

  private final double[] midi = new double[KEPT];
  private final double[] aperiodicity = new double[KEPT];
  private final double[] level = new double[KEPT];
  private final double[] sorted = new double[KEPT];
  private long end;

  Contour() {
    Arrays.fill(aperiodicity, 1);
  }

  static long frameAt(long position) {
    return Math.floorDiv(position + HOP / 2, HOP);
  }

  void add(PitchFrame frame, double a4) {
    int slot = slot(end++);
    midi[slot] = frame.hertz() > 0 ? Pitch.midiOf(frame.hertz(), a4) : 0;
    aperiodicity[slot] = frame.aperiodicity();
    level[slot] = frame.level();
  }

  void addSilence() {
    int slot = slot(end++);
    midi[slot] = 0;
    aperiodicity[slot] = 1;
    level[slot] = 0;
  }

  /** The number after the latest frame's. Frames from there on read as silence. */
  long end() {
    return end;
  }

  double midi(long frame) {
    return frame < end ? midi[slot(frame)] : 0;
  }

  double aperiodicity(long frame) {
    return frame < end ? aperiodicity[slot(frame)] : 1;
  }

  double level(long frame) {
    return frame < end ? level[slot(frame)] : 0;
  }

  boolean isPitched(long frame) {
    return aperiodicity(frame) < PITCHED;
  }

  /** Whether all of these frames are pitched, and within so many semitones of each other. */
  boolean isFlat(long from, int count, double semitones) {
    double lowest = midi(from);
    double highest = lowest;
    for (long frame = from; frame < from + count; frame++) {
      lowest = Math.min(lowest, midi(frame));
      highest = Math.max(highest, midi(frame));
      if (!isPitched(frame) || highest - lowest > semitones) {
        return false;
      }
    }
    return true;
  }

  /** Whether one string rings through these frames, however it is bent or slid. */
  boolean isUnbroken(long from, long to) {
    for (long frame = from; frame < to; frame++) {
      if (aperiodicity(frame) > SLIDING
          || Math.abs(midi(frame) - midi(frame - 1)) > FASTEST_SLIDE) {
        return false;
      }
    }
    return true;
  }

  /** Whether the level leaps at this frame, into a pitch purer and steadier than a voice's. */
  boolean swells(long frame, boolean fretted) {
    // What was sounding before the input began, such as hum, has not been played.
    return frame > PER_SECOND / 10
        && level(frame + 1) > 2 * level(frame - 3)
        && level(frame + 8) > 4 * level(frame - 3)
        && isFlat(frame + 5, 15, fretted ? 0.2 : 0.8)
        && medianAperiodicity(frame + 5, frame + 20) < PURE;
  }

  /** What the level gains across a frame, over the time that a frame's window takes to fill. */
  double riseDb(long frame) {
    return 20
        * Math.log10((level(frame + 2) + Float.MIN_NORMAL) / (level(frame - 2) + Float.MIN_NORMAL));
  }

  long steepestRise(long from, long last) {
    long steepest = from;
    for (long frame = from + 1; frame <= last; frame++) {
      steepest = riseDb(frame) > riseDb(steepest) ? frame : steepest;
    }
    return steepest;
  }

  int unpitched(long from, long to) {
    int count = 0;
    for (long frame = from; frame < to; frame++) {
      count += isPitched(frame) ? 0 : 1;
    }
    return count;
  }

  double medianMidi(long from, long to) {
    return median(midi, from, to);
  }

  double medianAperiodicity(long from, long to) {
    return median(aperiodicity, from, to);
  }

  double worstAperiodicity(long from, long to) {
    double worst = 0;
    for (long frame = from; frame < to; frame++) {
      worst = Math.max(worst, aperiodicity(frame));
    }
    return worst;
  }

  private double median(double[] values, long from, long to) {
    int count = (int) Math.max(1, Math.min(to, end) - from);
    for (int i = 0; i < count; i++) {
      sorted[i] = values[slot(from + i)];
    }
    Arrays.sort(sorted, 0, count);
    return sorted[count / 2];
  }

  private static int slot(long frame) {
    return (int) (frame & (KEPT - 1));
  }
}
