package org.strumcheck.engine.tone;

import static org.strumcheck.engine.tone.Envelopes.Band.OVERTONES;
import static org.strumcheck.engine.tone.Envelopes.Band.RATTLE;
import static org.strumcheck.engine.tone.Envelopes.Band.TREBLE;
import static org.strumcheck.engine.tone.Envelopes.Band.WHOLE;

/**
 * What the hands did to a plucked string, read from how its bands decay. The limits lie beyond what
 * most freely ringing strings do; docs/accuracy.md says how they were chosen. Positions count
 * frames of 16 ms.
 */
final class Touch {
  /** The frames after the pick's click, against which later levels are held. */
  private static final int EARLY = 1;

  private static final int EARLY_FRAMES = 4;

  /** 210 ms, by when a stroke is decided. */
  private static final int MUTE_FRAMES = 13;

  /** In less than 140 ms, a mute cannot be told from the end of the note. */
  private static final int LEAST_MUTE_FRAMES = 9;

  /** Free strings' overtones lose at most 10 dB in those 210 ms. */
  private static final double MUTED_FALL_DB = 12;

  /** Their whole level loses at most this. */
  private static final double FREE_FALL_DB = 9;

  /** An overdriven amplifier holds the level up, so a smaller loss of overtones gives it away. */
  private static final double DRIVEN_DARKENING_DB = 7;

  private static final double DRIVEN_MOST_FALL_DB = 3.5;
  private static final double DRIVEN_TREBLE_DB = -15;
  private static final int DRIVEN_FRAMES = 16;

  /** A palm damps from the start. A string that is stopped rings freely, then drops at once. */
  private static final double LEAST_FALL_BY_HALFWAY = 0.25;

  /** Dead strings lose 16 dB or more in 100 ms, and free ones at most 13. */
  private static final double DEAD_FALL_DB = 15;

  private static final int DEAD_BY = 6;

  /** The pick's own noise is over after 50 ms. */
  private static final int AFTER_CLICK = 3;

  private static final int BUZZ_FRAMES = 7;

  /** About one plain note in a hundred is brighter than this. */
  private static final double BUZZ_SHARE_DB = -26;

  /**
   * A palm takes the treble first. A note that dies as fast and keeps this much is hitting frets.
   */
  private static final double CHOKED_SHARE_DB = -36;

  /** Hiss keeps its level, and so does distortion; a rattle dies with the string's swing. */
  private static final double BUZZ_LEAST_FALL_DB = 2;

  private static final double ABOVE_HISS_DB = 6;

  /** A free string's treble only fades. If it comes back, the string has met a fret. */
  private static final double BUZZ_RETURN_DB = 9;

  private static final double RETURNED_SHARE_DB = -42;

  /** A rattle takes energy from the string. If the whole level rises, it was struck again. */
  private static final double NEW_SOUND_DB = 2;

  /** A finger's squeak, or the next pick's touch, is shorter than these 80 ms. */
  private static final int RETURN_FRAMES = 5;

  /** The string hits the frets. Fingers put at most -40 dB of a bass's attack above 2 kHz. */
  private static final double SLAP_TREBLE_DB = -25;

  private Touch() {}

  static boolean isDead(Envelopes sound) {
    if (sound.frames() < DEAD_BY + 2) {
      return false;
    }
    double attack = Math.max(sound.level(WHOLE, 0, 1), sound.level(WHOLE, 1, 1));
    double fall = attack - sound.level(WHOLE, DEAD_BY, 2);
    return fall > DEAD_FALL_DB && attack - sound.level(WHOLE, DEAD_BY / 2, 2) > DEAD_FALL_DB / 2;
  }

  static boolean isPalmMuted(Envelopes sound) {
    return sound.frames() >= LEAST_MUTE_FRAMES && (isMutedClean(sound) || isMutedDriven(sound));
  }

  private static boolean isMutedClean(Envelopes sound) {
    int late = Math.min(MUTE_FRAMES, sound.frames()) - 2;
    double fall = fall(sound, OVERTONES, late);
    return fall > MUTED_FALL_DB
        && fall(sound, WHOLE, late) > FREE_FALL_DB
        && fall(sound, OVERTONES, (late + EARLY_FRAMES) / 2) > LEAST_FALL_BY_HALFWAY * fall;
  }

  /** The sound turns from a rasp to a thud as the string drops out of clipping. */
  private static boolean isMutedDriven(Envelopes sound) {
    if (sound.share(TREBLE, EARLY, EARLY_FRAMES) < DRIVEN_TREBLE_DB) {
      return false;
    }
    for (int late = DEAD_BY; late + 2 <= Math.min(DRIVEN_FRAMES, sound.frames()); late++) {
      double wholeFall = fall(sound, WHOLE, late);
      if (wholeFall < DRIVEN_MOST_FALL_DB
          && fall(sound, OVERTONES, late) - Math.max(0, wholeFall) > DRIVEN_DARKENING_DB) {
        return true;
      }
    }
    return false;
  }

  private static double fall(Envelopes sound, Envelopes.Band band, int until) {
    return sound.level(band, EARLY, EARLY_FRAMES) - sound.level(band, until, 2);
  }

  static boolean buzzes(Envelopes sound) {
    int late = AFTER_CLICK + BUZZ_FRAMES;
    if (sound.frames() < late + 2) {
      return false;
    }
    double fall = fall(sound, WHOLE, late);
    double limit = fall > MUTED_FALL_DB ? CHOKED_SHARE_DB : BUZZ_SHARE_DB;
    boolean rattles =
        fall > BUZZ_LEAST_FALL_DB
            && sound.share(RATTLE, AFTER_CLICK, BUZZ_FRAMES) > limit
            && sound.level(RATTLE, AFTER_CLICK, BUZZ_FRAMES)
                > quietestRattle(sound) + ABOVE_HISS_DB;
    return rattles || rattleReturns(sound);
  }

  static boolean isSlapped(Envelopes sound) {
    return sound.frames() >= AFTER_CLICK && sound.share(TREBLE, 0, AFTER_CLICK) > SLAP_TREBLE_DB;
  }

  private static double quietestRattle(Envelopes sound) {
    double quietest = Double.POSITIVE_INFINITY;
    for (int frame = AFTER_CLICK; frame + 2 <= sound.frames(); frame++) {
      quietest = Math.min(quietest, sound.level(RATTLE, frame, 2));
    }
    return quietest;
  }

  private static boolean rattleReturns(Envelopes sound) {
    double quietest = Double.POSITIVE_INFINITY;
    double softest = Double.POSITIVE_INFINITY;
    int lasted = 0;
    for (int frame = AFTER_CLICK; frame < sound.frames() && lasted < RETURN_FRAMES; frame++) {
      double level = sound.level(RATTLE, frame, 1);
      quietest = Math.min(quietest, sound.level(RATTLE, frame - 1, 2));
      softest = Math.min(softest, sound.level(WHOLE, frame - 1, 2));
      if (sound.level(WHOLE, frame - 1, 2) > softest + NEW_SOUND_DB) {
        return false;
      }
      boolean back =
          level > quietest + BUZZ_RETURN_DB && sound.share(RATTLE, frame, 1) > RETURNED_SHARE_DB;
      lasted = back ? lasted + 1 : 0;
    }
    return lasted >= RETURN_FRAMES;
  }
}
