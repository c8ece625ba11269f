package org.strumcheck.engine.mode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Mode;

/** The sums over one chunk, with each frame weighed together with the attack that it rings from. */
final class ChunkSums {
  /** No string rings for longer, in seconds. What goes on after that is not the instrument. */
  static final double LONGEST_RING = 10;

  /** MIDI number of E3, where a bass line ends. */
  static final int BASS_TOP = 52;

  /** Log-odds. Solos hold double stops and ringing strings, so it takes this much to be a chord. */
  static final double CHORDAL = 1.75;

  /** From here on a chord thins out to its longest-lived note, so its frames are not asked. */
  private static final double DECAY_SECONDS = 0.8;

  /** By then a string has lost this much, or else it has a pitch. Steady noise has neither. */
  private static final double DECAYED_DB = 6;

  /** Log-odds. The network takes its features as independent, and so is too sure of itself. */
  private static final double MOST_FROM_FRAME = 3;

  /** The paper's limit on YIN's aperiodicity, beyond which a frame has no pitch. */
  private static final double PERIODIC = 0.2;

  /** Below D2, a period is the one that two higher notes have in common. */
  private static final double LOWEST_NOTE = 37.5;

  /** Bass, chord, bass, or the reverse. One change is just the end of a part. */
  private static final int BOSSA_TURNS = 2;

  private final int[] pitches = new int[128];
  private int pitched;
  private int played;
  private int voters;
  private double chordOdds;
  private int chordFrames;
  private int bassFrames;
  private int turns;
  private Mode part = Mode.SILENCE;

  void clear() {
    Arrays.fill(pitches, 0);
    pitched = 0;
    played = 0;
    voters = 0;
    chordOdds = 0;
    chordFrames = 0;
    bassFrames = 0;
    turns = 0;
    part = Mode.SILENCE;
  }

  /** An instrument that {@code sustains} can sound without any attack. */
  void add(Frames.Frame frame, RecentGestures.@Nullable Attack attack, boolean sustains) {
    boolean periodic = frame.steady && frame.aperiodicity < PERIODIC;
    if (attack != null) {
      attack.loudestDb = Math.max(attack.loudestDb, frame.levelDb);
    }
    boolean rings = attack != null && (sustains || ringsFrom(attack, frame, periodic));
    if (frame.audible && (rings || (sustains && periodic))) {
      played++;
      if (frame.steady) {
        vote(frame, attack, periodic);
      }
    }
  }

  /** The frames in which the instrument could be heard. */
  int played() {
    return played;
  }

  boolean hasVotes() {
    return voters > 0;
  }

  double meanChordOdds() {
    return chordOdds / voters;
  }

  boolean isBossa() {
    return turns >= BOSSA_TURNS
        && Math.min(bassFrames, chordFrames) > PaperVote.BOSSA_SHARE * voters;
  }

  boolean hasPitch() {
    return pitched > 0;
  }

  /** The pitch that this share of the single-note frames do not pass. */
  int pitchAt(double share) {
    int midi = 0;
    for (int seen = pitches[0]; seen < share * pitched; seen += pitches[midi]) {
      midi++;
    }
    return midi;
  }

  private static boolean ringsFrom(
      RecentGestures.Attack attack, Frames.Frame frame, boolean periodic) {
    double age = frame.time - attack.time;
    boolean decayed = frame.levelDb < attack.loudestDb - DECAYED_DB;
    return age < DECAY_SECONDS || (age < LONGEST_RING && (periodic || decayed));
  }

  private void vote(Frames.Frame frame, RecentGestures.@Nullable Attack attack, boolean periodic) {
    double odds = Math.max(-MOST_FROM_FRAME, Math.min(MOST_FROM_FRAME, frame.chordOdds));
    if (attack != null) {
      boolean decaying = attack.isChord() && frame.time - attack.time > DECAY_SECONDS;
      odds = attack.chordOdds() + (decaying ? 0 : odds);
    }
    voters++;
    chordOdds += odds;
    boolean single = periodic && odds < CHORDAL && frame.midi > LOWEST_NOTE;
    if (single) {
      pitches[(int) Math.round(frame.midi)]++;
      pitched++;
    }
    if (attack != null && attack.isFullChord()) {
      chordFrames++;
      turnTo(Mode.CHORDS);
    } else if (single && Math.round(frame.midi) <= BASS_TOP) {
      bassFrames++;
      turnTo(Mode.BASS);
    }
  }

  private void turnTo(Mode next) {
    turns += part != Mode.SILENCE && part != next ? 1 : 0;
    part = next;
  }
}
