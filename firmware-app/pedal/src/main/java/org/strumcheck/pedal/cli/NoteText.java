package org.strumcheck.pedal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.pedal.base.Words;

/** A note in words: {@code A4 +3 cents, 0.52 s, tone 31 dB, bend 198 cents and release}. */
final class NoteText {
  private NoteText() {}

  static String of(Note note) {
    List<String> parts = new ArrayList<>();
    parts.add(
        String.format(
            Locale.ROOT, "%s %+d cents", new Pitch(note.midi()), Math.round(note.cents())));
    parts.add(String.format(Locale.ROOT, "%.2f s", note.seconds()));
    if (note.toneDb() != null) {
      parts.add("tone " + Math.round(note.toneDb()) + " dB");
    }
    note.techniques()
        .forEach(technique -> parts.add(Words.of(technique) + remark(technique, note)));
    if (note.bowing() != null) {
      parts.add(Words.of(note.bowing()) + " bowing (experimental)");
    }
    return String.join(", ", parts);
  }

  private static String remark(Technique technique, Note note) {
    Note.Bend bend = note.bend();
    if (technique == Technique.BEND && bend != null) {
      return String.format(
          Locale.ROOT, " %.0f cents%s", bend.cents(), bend.released() ? " and release" : "");
    }
    Note.Vibrato vibrato = note.vibrato();
    if (technique == Technique.VIBRATO && vibrato != null) {
      return String.format(Locale.ROOT, " %.0f cents at %.1f Hz", vibrato.cents(), vibrato.hertz());
    }
    return technique.isExperimental() ? " (experimental)" : "";
  }
}
