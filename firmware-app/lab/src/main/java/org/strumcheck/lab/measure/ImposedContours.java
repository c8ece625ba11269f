package org.strumcheck.lab.measure;

import static org.strumcheck.lab.scene.Replay.ease;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.scene.Replay;
import org.strumcheck.pedal.base.Words;

/**
 * Real plain notes, replayed at a changing speed so that their pitch follows a known curve. They
 * lack the noise and the loss of level that a real finger brings.
 */
final class ImposedContours {
  private static final List<Technique> KINDS = Notes.OF_PITCH.stream().sorted().toList();
  private static final int LENGTH = Analysis.samples(1.1);

  private ImposedContours() {}

  static void measure(Subject subject, Figures figures) {
    Random random = new Random(1);
    int turn = 0;
    for (Row row : subject.rows("notes")) {
      if (NoteBank.isGuitar(row) && row.is("technique", "normal")) {
        measure(subject, figures, row, KINDS.get(turn++ % KINDS.size()), random);
      }
    }
  }

  private static void measure(
      Subject subject, Figures figures, Row row, Technique kind, Random random) {
    double at = random.nextDouble(0.12, 0.35);
    int frets = random.nextInt(1, 4);
    double takes = random.nextDouble(0.08, 0.2) * Math.sqrt(frets);
    boolean back = random.nextBoolean();
    double rate = random.nextDouble(4, 7.5);
    double depth = random.nextDouble(0.25, 1);
    double perFret = random.nextDouble(0.02, 0.05);
    DoubleUnaryOperator semitones =
        switch (kind) {
          case BEND -> t -> frets * (ease(t / takes) - (back ? ease((t - 0.45) / takes) : 0));
          case VIBRATO -> t -> depth * (1 - Math.cos(2 * Math.PI * rate * t)) / 2;
          case SLIDE -> t -> (back ? -1 : 1) * Math.min(frets + 1, Math.ceil(t / perFret));
          case HAMMER_ON -> t -> frets;
          default -> t -> -frets;
        };
    float[] audio =
        Replay.of(
            subject.corpus().audio(row), LENGTH, t -> t > at ? semitones.applyAsDouble(t - at) : 0);
    Signals.fadeOut(audio, Analysis.samples(0.03));
    List<Note> notes = Notes.heard(subject, audio, Signals.LEAD, Instrument.GUITAR);
    Set<Technique> said =
        notes.stream()
            .flatMap(note -> note.techniques().stream())
            .filter(Notes.OF_PITCH::contains)
            .collect(Collectors.toSet());
    boolean oneNote = kind == Technique.BEND || kind == Technique.VIBRATO;
    boolean right = said.equals(Set.of(kind)) && notes.size() == (oneNote ? 1 : 2);
    String name = "imposed " + Words.of(kind) + ": ";
    figures.count(
        name + "named, and nothing else", right, row.text("file") + Notes.describe(notes));
    Note.Bend bend = right ? notes.get(0).bend() : null;
    if (bend != null) {
      figures.mean(name + "size error, cents", Math.abs(bend.cents() - 100 * frets));
      figures.share(name + "release right", bend.released() == back ? 1 : 0);
    }
    Note.Vibrato vibrato = right ? notes.get(0).vibrato() : null;
    if (vibrato != null) {
      figures.mean(name + "rate error, Hz", Math.abs(vibrato.hertz() - rate));
      figures.mean(name + "depth error, cents", Math.abs(vibrato.cents() - 100 * depth));
    }
  }
}
