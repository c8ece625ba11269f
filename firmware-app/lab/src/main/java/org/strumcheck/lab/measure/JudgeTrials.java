package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.HeardChord;
import org.strumcheck.engine.chord.Judgeable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/** Gathers trials from the trainable recordings that a set of models never heard. */
final class JudgeTrials {
  private static final int MISTAKES_A_STRUM = 2;

  private static final int OTHER_SHAPES = 25;

  /** With fewer notes a stroke need not spell its chord. */
  private static final int FULL_STROKE = 4;

  /** A hand that is about to change chord may have left it already. */
  private static final double BEFORE_A_CHANGE = 0.4;

  private final Subject subject;
  private final List<JudgeTrial> trials = new ArrayList<>();
  private final Random random = new Random(1);

  private JudgeTrials(Subject subject) {
    this.subject = subject;
  }

  static List<JudgeTrial> of(Subject leftOut) {
    JudgeTrials all =
        new JudgeTrials(
            new Subject(
                leftOut.models(),
                leftOut.corpus(),
                leftOut.tested().and(Row::trainable),
                leftOut.condition()));
    all.subject.guitars().forEach(all::assemble);
    all.subject.rows("takes").stream().filter(take -> take.is("mode", "chords")).forEach(all::hear);
    return all.trials;
  }

  private void assemble(NoteBank guitar) {
    for (Shape target : TypicalMistakes.targets()) {
      assemble(guitar, target, target);
      TypicalMistakes.of(target).forEach(mistake -> assemble(guitar, target, mistake));
    }
    for (int i = 0; i < OTHER_SHAPES; i++) {
      Shape target = Fingerings.otherShape(random);
      assemble(guitar, target, target);
      assemble(guitar, target, Fingerings.slipped(target, random));
    }
    TypicalMistakes.targets().forEach(grip -> deadenEachInnerString(guitar, grip));
  }

  /** The drills ask for names, under which a dead string costs more than under a shape. */
  private void deadenEachInnerString(NoteBank guitar, Shape grip) {
    ChordName name = ChordLibrary.nameOf(grip, Fretboard.STANDARD).orElseThrow();
    List<Integer> strings = grip.soundingStrings();
    for (int string : strings.subList(1, strings.size() - 1)) {
      assemble(JudgeTrial.Kind.NAMED_DEAD_STRING, guitar, name, grip.withSilent(string));
    }
  }

  private void assemble(NoteBank guitar, Shape target, Shape played) {
    JudgeTrial.Kind kind =
        played.equals(target) ? JudgeTrial.Kind.ASSEMBLED_RIGHT : JudgeTrial.Kind.ASSEMBLED_MISTAKE;
    assemble(kind, guitar, target, played);
  }

  private void assemble(JudgeTrial.Kind kind, NoteBank guitar, Target target, Shape played) {
    Direction way = random.nextBoolean() ? Direction.DOWN : Direction.UP;
    float[] audio =
        PlainStrums.strum(
                guitar,
                Fretboard.STANDARD.pitches(played),
                way,
                random.nextDouble(0.004, 0.02),
                random)
            .audio();
    Subject.near(
            subject.strokes(
                Signals.staged(Arrays.copyOf(audio, Analysis.samples(0.5)), Signals.LEAD, random),
                null),
            Signals.LEAD)
        .ifPresent(
            stroke -> add(kind, NoteBank.instrumentOf(guitar.name()), stroke, target, played));
  }

  private void hear(Row take) {
    String part = take.text("file").replaceFirst("-(line|phone)\\.flac$", "");
    List<Stroke> strokes =
        subject.strokes(Signals.staged(subject.corpus().audio(take), 0, random), null);
    for (Row label : subject.corpus().labels(take, "strokes")) {
      Stroke stroke = Subject.near(strokes, label.number("time")).orElse(null);
      if (stroke != null && !label.is("frets", "")) {
        Shape played = Shape.parse(label.text("frets"));
        add(JudgeTrial.Kind.REAL_RIGHT, part, stroke, played, played);
        for (int i = 0; i < MISTAKES_A_STRUM; i++) {
          Shape meant = RealShapes.meantInstead(played, random);
          add(JudgeTrial.Kind.REAL_MISTAKE, part, stroke, meant, played);
        }
      }
    }
    // A take with its notes listed is labelled with a lead sheet, which its player embellishes.
    if (subject.corpus().labels(take, "notes").isEmpty()) {
      subject.corpus().labels(take, "chords").forEach(held -> byName(part, held, strokes));
    }
  }

  private void byName(String part, Row held, List<Stroke> strokes) {
    ChordName chord = ChordName.parse(held.text("chord"));
    for (Stroke stroke : strokes) {
      boolean inside =
          stroke.time() > held.number("time") - 0.1
              && stroke.time() < held.number("end") - BEFORE_A_CHANGE;
      if (inside && stroke.sweep().noteCount() >= FULL_STROKE) {
        add(JudgeTrial.Kind.NAMED_RIGHT, part, stroke, chord, null);
        add(
            JudgeTrial.Kind.NAMED_NEIGHBOUR,
            part,
            stroke,
            RealChords.neighbour(chord, random),
            null);
      }
    }
  }

  private void add(
      JudgeTrial.Kind kind, String part, Stroke stroke, Target target, @Nullable Shape played) {
    if (stroke.hearing() instanceof Judgeable.Holder holder
        && holder.chord() instanceof HeardChord heard) {
      trials.add(new JudgeTrial(kind, part, heard.pitches(), target, played));
    }
  }
}
