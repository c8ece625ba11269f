package org.strumcheck.pedal.drill.lead;

import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Instrument;

/** What the lead drill says of a note. */
record NoteMark(Verdict verdict, String sentence) {
  static final NoteMark DEAD = new NoteMark(Verdict.WRONG, "Dead: press harder");

  /** Beyond this a bend is nearer to being another note than to being this one. */
  private static final int NEARLY_CENTS = 40;

  /** Plain picked notes are well above it. Distortion and a second string bring them down. */
  private static final double CLEAR_TONE_DB = 10;

  /** Measured from the unbent string, so that the guitar's tuning is not blamed on the finger. */
  static NoteMark ofBend(Note.Bend bend, int targetCents) {
    long off = Math.round(bend.cents() - targetCents);
    long size = Math.abs(off);
    if (size <= LeadView.IN_TUNE_CENTS) {
      return new NoteMark(Verdict.CORRECT, "In tune");
    }
    return new NoteMark(
        size <= NEARLY_CENTS ? Verdict.FLAWED : Verdict.WRONG,
        (size <= NEARLY_CENTS ? "A little " : "Too ") + (off < 0 ? "flat" : "sharp"));
  }

  static NoteMark ofTone(Note note, Instrument played) {
    if (note.techniques().contains(Technique.DEAD)) {
      return DEAD;
    }
    if (note.techniques().contains(Technique.PALM_MUTE)) {
      // Some basses' plain notes die as fast as others' muted ones.
      return played == Instrument.BASS
          ? new NoteMark(Verdict.UNSURE, "Muted? (experimental)")
          : new NoteMark(Verdict.FLAWED, "Muted: let it ring");
    }
    if (note.techniques().contains(Technique.BUZZ)) {
      return new NoteMark(Verdict.UNSURE, "Buzz? (experimental)");
    }
    if (note.toneDb() == null) {
      return new NoteMark(Verdict.UNSURE, "Let it ring longer");
    }
    return note.toneDb() < CLEAR_TONE_DB
        ? new NoteMark(Verdict.FLAWED, "Noisy: mute the rest")
        : new NoteMark(Verdict.CORRECT, "Clean");
  }
}
