package org.strumcheck.lab.measure;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/** Palm mute, buzz, slap and dead strings in real recordings, and their absence from plain ones. */
final class Tones {
  private static final Set<Technique> TIMBRES =
      Set.of(
          Technique.PALM_MUTE,
          Technique.BUZZ,
          Technique.SLAP,
          Technique.DEAD,
          Technique.SUSTAIN_PEDAL);

  private final Subject subject;
  private final Figures figures;
  private final Random random = new Random(1);

  private Tones(Subject subject, Figures figures) {
    this.subject = subject;
    this.figures = figures;
  }

  static void measure(Subject subject, Figures figures) {
    Tones tones = new Tones(subject, figures);
    subject.rows("clips").forEach(tones::clip);
    subject.rows("notes").forEach(tones::note);
    subject.rows("takes").forEach(tones::take);
  }

  private void clip(Row clip) {
    Instrument guitar = Instrument.GUITAR;
    switch (clip.text("label")) {
      case "palm-mute" -> found("palm-muted power chords", clip, guitar, Technique.PALM_MUTE);
      case "open" -> plain("open power chords", clip, guitar);
      case "buzz" -> found("buzzing notes", clip, guitar, Technique.BUZZ);
      case "clean" -> plain("clean notes beside the buzzing", clip, guitar);
      default -> found("dead notes", clip, guitar, Technique.DEAD);
    }
  }

  private void note(Row note) {
    if (note.is("technique", "slap")) {
      found("slapped bass notes", note, Instrument.BASS, Technique.SLAP);
    } else if (note.is("technique", "muted")) {
      found("muted bass notes", note, Instrument.BASS, Technique.PALM_MUTE);
    } else if (note.is("technique", "sustain-pedal")) {
      found("pedalled piano notes", note, Instrument.PIANO, Technique.SUSTAIN_PEDAL);
    } else if (note.is("kind", "piano")) {
      plain("unpedalled piano notes", note, Instrument.PIANO);
    } else if (note.is("kind", "bass")) {
      plain("plain bass notes", note, Instrument.BASS);
    } else if (NoteBank.isGuitar(note) && note.is("technique", "normal")) {
      plain("plain guitar notes", note, Instrument.GUITAR);
    }
  }

  /** Takes have no labels for timbre, so these are rates of reports, and not of errors. */
  private void take(Row take) {
    for (Event event : heard(take, Instrument.GUITAR)) {
      if (event instanceof Note || event instanceof Stroke) {
        String kind = event instanceof Note ? "notes" : "strokes";
        for (Technique timbre : List.of(Technique.PALM_MUTE, Technique.BUZZ, Technique.DEAD)) {
          figures.share(
              "tone: " + kind + " in takes called " + timbre, of(event).contains(timbre) ? 1 : 0);
        }
      }
    }
  }

  private void found(String name, Row row, Instrument instrument, Technique wanted) {
    Set<Technique> heard = timbres(row, instrument);
    figures.count("tone: " + name + " found", heard.contains(wanted), row.text("file") + heard);
  }

  private void plain(String name, Row row, Instrument instrument) {
    Set<Technique> heard = timbres(row, instrument);
    figures.count("tone: " + name + " left plain", heard.isEmpty(), row.text("file") + heard);
  }

  private Set<Technique> timbres(Row row, Instrument instrument) {
    Set<Technique> timbres = EnumSet.noneOf(Technique.class);
    heard(row, instrument).forEach(event -> timbres.addAll(of(event)));
    timbres.retainAll(TIMBRES);
    return timbres;
  }

  private List<Event> heard(Row row, Instrument instrument) {
    float[] audio = Signals.staged(subject.corpus().audio(row), Signals.LEAD, random);
    return subject.events(audio, ListenerSettings.DEFAULTS.withInstrument(instrument), null);
  }

  private static Set<Technique> of(Event event) {
    if (event instanceof Note note) {
      return note.techniques();
    }
    return event instanceof Stroke stroke ? stroke.techniques() : Set.of();
  }
}
