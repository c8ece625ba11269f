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

  /** Up to this aperiodicity the pitch is still worth weighing. */
  static final double ROUGH = 0.45;

  /** Semitones. Nearer pitches are the same note. */
  static final double SAME_NOTE = 0.6;

  /** The share of the playing's level that is remembered a frame later: it sinks 2 dB a second. */
  private static final double LEVEL_KEPT = 0.9977;

  /** 2 dB. Beating strings do as much, so a leap is only a place to look. */
  private static final double LEAP = 1.26;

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
  private double playingLevel;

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
    playingLevel = Math.max(frame.level(), LEVEL_KEPT * playingLevel);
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

  /** The level of the loudest recent frames. */
  double playingLevel() {
    return playingLevel;
  }

  /** The share of these frames in which YIN has this note. */
  double shareAt(double note, long from, long to) {
    double count = 0;
    for (long frame = from; frame < to; frame++) {
      count += aperiodicity(frame) < ROUGH && Math.abs(midi(frame) - note) < SAME_NOTE ? 1 : 0;
    }
    return count / (to - from);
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

  /** Whether the level rises more steeply at this frame than around it, and into some pitch. */
  boolean leapsAt(long frame) {
    // What was sounding before the input began, such as hum, has not been played.
    return frame > PER_SECOND / 10
        && rise(frame) > LEAP
        && steepestRise(frame - 3, frame + 3) == frame
        && medianAperiodicity(frame + 3, frame + 11) < ROUGH;
  }

  /** The level's factor across a frame, over the time that a frame's window takes to fill. */
  double rise(long frame) {
    return (level(frame + 2) + Float.MIN_NORMAL) / (level(frame - 2) + Float.MIN_NORMAL);
  }

  long steepestRise(long from, long last) {
    long steepest = from;
    for (long frame = from + 1; frame <= last; frame++) {
      steepest = rise(frame) > rise(steepest) ? frame : steepest;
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
