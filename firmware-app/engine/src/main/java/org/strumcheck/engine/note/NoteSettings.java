package org.strumcheck.engine.note;

import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;

/**
 * All that following notes has to be told.
 *
 * @param a4 the reference pitch in hertz
 */
public record NoteSettings(Instrument instrument, double a4) {
  static final NoteSettings USUAL = new NoteSettings(Instrument.GUITAR, Pitch.STANDARD_A4);
}
