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
  SUSTAIN_PEDAL
}
