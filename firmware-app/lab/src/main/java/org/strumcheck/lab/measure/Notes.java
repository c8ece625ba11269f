package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.base.Words;

/** Notes and pitch techniques in real lines, licks and single notes, and none in noise. */
final class Notes {
  /** A technique's label may mark the pick or the move. */
  private static final double NEAR_TECHNIQUE = 0.15;

  private static final int EVERY_NTH_CHORD = 5;

  private static final List<Technique> LABELLED =
      List.of(Technique.BEND, Technique.PULL_OFF, Technique.VIBRATO);
  static final Set<Technique> OF_PITCH =
      Set.of(
          Technique.BEND,
          Technique.VIBRATO,
          Technique.SLIDE,
          Technique.HAMMER_ON,
          Technique.PULL_OFF);

  private Notes() {}

  static void measure(Subject subject, Figures figures) {
    takes(subject, figures);
    singleNotes(subject, figures);
    chords(subject, figures);
    ImposedContours.measure(subject, figures);
    for (float[] noise : subject.corpus().noises()) {
      int notes = heard(subject, noise, 0, Instrument.GUITAR).size();
      figures.mean("noise: notes a minute", 60 * notes / Analysis.seconds(noise.length));
    }
  }

  static List<Note> heard(Subject subject, float[] audio, double lead, Instrument instrument) {
    float[] staged = Signals.staged(audio, lead, new Random(audio.length));
    return subject
        .events(staged, ListenerSettings.DEFAULTS.withInstrument(instrument), null)
        .stream()
        .filter(Note.class::isInstance)
        .map(Note.class::cast)
        .toList();
  }

  static String describe(List<Note> notes) {
    return notes.stream()
        .map(n -> String.format(Locale.ROOT, "%.2f %d %s", n.time(), n.midi(), n.techniques()))
        .toList()
        .toString();
  }

  static void takes(Subject subject, Figures figures) {
    for (Row take : subject.rows("takes")) {
      List<Row> labels = subject.corpus().labels(take, "notes");
      boolean labelled = take.is("mode", "melody") && !labels.isEmpty();
      if (!labelled && !take.is("source", "cycfi")) {
        continue;
      }
      float[] audio = subject.corpus().audio(take);
      List<Note> notes = heard(subject, audio, 0, Instrument.GUITAR);
      if (!labelled) {
        CycfiLegato.measure(take, audio, notes, figures);
      } else if (take.is("content", "techniques")) {
        LeadLines.score("licks", take, labels, notes, figures);
        LABELLED.forEach(technique -> lick(technique, take, labels, notes, figures));
      } else {
        LeadLines.score("lines", take, labels, notes, figures);
      }
    }
  }

  private static void lick(
      Technique technique, Row take, List<Row> labels, List<Note> notes, Figures figures) {
    String name = "licks: " + Words.of(technique);
    List<Note> unmatched = new ArrayList<>(notes);
    unmatched.removeIf(note -> !note.techniques().contains(technique));
    for (Row label : labels) {
      if (label.text("technique").contains(Words.of(technique))) {
        double time = label.number("time");
        boolean hit = claim(unmatched, time, NEAR_TECHNIQUE, NEAR_TECHNIQUE).isPresent();
        figures.count(name + " found", hit, story(take, label));
        figures.share(name + " F1", hit ? 1 : 0);
        if (hit) {
          figures.share(name + " F1", 1);
        }
      }
    }
    for (Note note : unmatched) {
      figures.count(name + " F1", false, take.text("file") + describe(List.of(note)));
    }
  }

  static void chords(Subject subject, Figures figures) {
    List<Row> rows = subject.rows("chords");
    for (int i = 0; i < rows.size(); i += EVERY_NTH_CHORD) {
      Row row = rows.get(i);
      List<Note> notes =
          heard(subject, subject.corpus().audio(row), Signals.LEAD, Instrument.GUITAR);
      figures.count("real strums: no note", notes.isEmpty(), row.text("file") + describe(notes));
    }
  }

  static void singleNotes(Subject subject, Figures figures) {
    for (Row row : subject.rows("notes")) {
      boolean bass = row.is("kind", "bass");
      if (row.is("technique", "normal") && (bass || NoteBank.isGuitar(row))) {
        Instrument instrument = bass ? Instrument.BASS : Instrument.GUITAR;
        List<Note> notes = heard(subject, subject.corpus().audio(row), Signals.LEAD, instrument);
        boolean right = notes.size() == 1 && notes.get(0).midi() == row.integer("midi");
        boolean plain = right && notes.get(0).techniques().stream().noneMatch(OF_PITCH::contains);
        String name = "single " + Words.of(instrument) + " notes: one, right, no pitch technique";
        figures.count(name, plain, row.text("file") + describe(notes));
      }
    }
  }

  static Optional<Note> claim(List<Note> unmatched, double time, double early, double late) {
    Optional<Note> note =
        unmatched.stream()
            .filter(n -> n.time() >= time - early && n.time() <= time + late)
            .min(Comparator.comparingDouble(n -> Math.abs(n.time() - time)));
    note.ifPresent(unmatched::remove);
    return note;
  }

  static String story(Row take, Row label) {
    return take.text("file") + " " + label.text("time") + " " + label.text("midi") + " ";
  }
}
