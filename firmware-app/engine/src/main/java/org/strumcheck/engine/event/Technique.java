package org.strumcheck.engine.event;

/** A way of playing a note or a chord, whether meant or not. */
public enum Technique {
  BEND,
  VIBRATO,
  SLIDE,
  HAMMER_ON,
  PULL_OFF,
  PALM_MUTE,
  SLAP,
  BUZZ,
  DEAD,
  SUSTAIN_PEDAL;

  /** Whether it is too often misheard on unfamiliar instruments for a player to be judged by it. */
  public boolean isExperimental() {
    return this == BUZZ || this == SLAP || this == SUSTAIN_PEDAL;
  }
}
