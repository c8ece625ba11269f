package org.strumcheck.engine.note;

import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Pitch;

/** Tells the fretting hand's work on the sounding string from a pick's. Times are in frames. */
final class Hands {
  /** A hammer-on or pull-off leaves YIN without a pitch for no longer than its frame lasts. */
  private static final int LONGEST_BREAK = 3;

  /** The aperiodicity below which no pick has touched the string. */
  private static final double UNDISTURBED = 0.15;

  /** The aperiodicity of one string alone. */
  private static final double CLEAN = 0.05;

  /** The legato and the tracker may put one move this far apart. */
  private static final int JUST = 8;

  /** A string that changes fret loses less than this factor of its level. */
  private static final double DAMPED = 4;

  /** A new note gains at least this share of the power. Less is an old one being uncovered. */
  private static final double LEAST_NEW = 0.1;

  private final Contour contour;
  private final StruckPitch spectrum;
  private final Voice voice;
  private final Attack attack;
  private long at;
  private boolean inReach;
  private boolean moved;

  Hands(SampleHistory history, Contour contour, StruckPitch spectrum, Voice voice) {
    this.contour = contour;
    this.spectrum = spectrum;
    this.voice = voice;
    attack = new Attack(history);
  }

  /** Measures the moment at which a pitch may have taken over from the voice's. */
  void watch(long position, double midi, NoteSettings settings) {
    at = Contour.frameAt(position);
    boolean ringing = at - voice.followedAt() <= LONGEST_BREAK + 1;
    double step = Math.abs(midi - voice.pitch());
    inReach = ringing && voice.isSounding() && step < Legato.WIDEST_STEP;
    moved = step >= Legato.LEAST_MOVE;
    double lower = ringing ? Math.min(midi, voice.pitch()) : midi;
    attack.measure(position, Pitch.hertz(lower, settings.a4()));
  }

  boolean wereGentle() {
    return attack.isSoft();
  }

  /** Whether the string rang through that moment, however it was bent or slid. */
  boolean letRingOn() {
    return inReach
        && attack.isSoft()
        && contour.isUnbroken(at - 2, at + 7)
        && (moved || contour.worstAperiodicity(at - 2, at + 3) < UNDISTURBED);
  }

  /** Whether the string stayed on a pitch that it had not only just reached. */
  boolean mayHavePickedAgain() {
    return !moved && at - voice.startFrame() > JUST;
  }

  /** Whether it was a hammer-on or a pull-off. */
  boolean stepped() {
    boolean clean = contour.medianAperiodicity(at + Onset.CLICK, at + 11) < CLEAN;
    return inReach
        && moved
        && (attack.isSoft() || (attack.isHammered() && clean))
        && contour.unpitched(at - 5, at + 7) <= LONGEST_BREAK;
  }

  /** Whether no pick helped the change that was last watched. */
  boolean fingered(Legato.Change change) {
    boolean sliding = change.technique() == Technique.SLIDE;
    return attack.isSoft() || attack.isHammered() || (sliding && !attack.isHard());
  }

  /** Whether a change is none: the note was damped, and YIN turned to whatever else was ringing. */
  boolean damped(Legato.Change change, NoteSettings settings) {
    long position = change.arrived() * Contour.HOP;
    spectrum.measure(position, position, settings);
    return contour.level(change.arrived() + 5) < contour.level(change.left() - 1) / DAMPED
        || (change.technique() != Technique.SLIDE && spectrum.newShare(change.midi()) < LEAST_NEW);
  }
}
