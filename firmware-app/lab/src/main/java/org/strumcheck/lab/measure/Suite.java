package org.strumcheck.lab.measure;

import java.util.function.BiConsumer;

/** The groups of figures that can be measured. */
public enum Suite {
  FINGERINGS(Fingerings::measure),
  MODES(Modes::measure),
  MODES_LEFT_OUT(Modes::measureLeftOut),
  TONE(Tones::measure),
  TOUCH(Tones::measureLeftOut),
  CHORDS(RealChords::measure),
  SHAPES(RealShapes::measure),
  HANDLING(Handling::measure),
  DRILLS(ChordDrills::measure),
  SONGS(Songs::measure),
  ARPEGGIOS(Arpeggios::measure),
  STRUMMING(Strumming::measure),
  LEAKS(Leaks::measure),
  NOTES(Notes::measure),
  NOTES_LEFT_OUT(LeadLines::measureLeftOut),
  TUNER(Tunings::measure),
  STRINGS(StringChecks::measure),
  HANDS(TaughtHands::measure),
  GUITARS(TaughtGuitars::measure),
  MISTAKES(OwnersMistakes::measure);

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods have no state.
  private final BiConsumer<Subject, Figures> measurement;

  Suite(BiConsumer<Subject, Figures> measurement) {
    this.measurement = measurement;
  }

  public void measure(Subject subject, Figures figures) {
    measurement.accept(subject, figures);
  }
}
