package org.strumcheck.engine.music;

/** What is plugged in. {@link #HARP} also serves for the autoharp. */
public enum Instrument {
  GUITAR,
  BASS,
  PIANO,
  ORGAN,
  HARP,
  VIOLIN
}
