package org.strumcheck.lab.measure;

import static org.strumcheck.lab.corpus.Signals.LEAD;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Signals;

/** Assembled sweeps at every pace: their direction, note count and speed. */
final class Arpeggios {
  private static final int SWEEPS = 56;

  /** A range of seconds between notes. */
  private record Pace(String name, double least, double most) {}

  private static final Pace QUICK = new Pace("3-10 ms", 0.003, 0.010);
  private static final Pace PAPER = new Pace("11-55 ms", 0.011, 0.055);
  private static final Pace SLOW = new Pace("56-200 ms", 0.056, 0.2);

  private Arpeggios() {}

  static void measure(Subject subject, Figures figures) {
    for (NoteBank bank :
        NoteBank.load(subject.corpus(), subject.tested().and(row -> !row.is("kind", "bass")))) {
      Instrument instrument =
          bank.isGuitar()
              ? Instrument.GUITAR
              : Instrument.valueOf(bank.kind().toUpperCase(Locale.ROOT));
      for (Pace pace : bank.isGuitar() ? List.of(QUICK, PAPER, SLOW) : List.of(PAPER)) {
        sweep(subject, figures, bank, instrument, pace);
      }
    }
  }

  private static void sweep(
      Subject subject, Figures figures, NoteBank bank, Instrument instrument, Pace pace) {
    Random random = new Random(bank.name().hashCode());
    String group = instrument.name().toLowerCase(Locale.ROOT) + " " + pace.name + ": ";
    List<Shape> shapes = TypicalMistakes.targets();
    for (int i = 0; i < SWEEPS; i++) {
      Shape shape = shapes.get(i / 2 % shapes.size());
      List<Pitch> pitches = Fretboard.STANDARD.pitches(shape);
      Direction direction = i % 2 == 0 ? Direction.DOWN : Direction.UP;
      double gap = random.nextDouble(pace.least, pace.most);
      float[] audio = PlainStrums.strum(bank, pitches, direction, gap, random).audio();
      List<Stroke> strokes =
          subject.strokes(
              Signals.staged(audio, LEAD, random),
              ListenerSettings.DEFAULTS.withInstrument(instrument),
              null);
      Optional<Stroke> stroke = Subject.near(strokes, LEAD);
      String story =
          String.format(
              Locale.ROOT,
              "%s %s %s %.3f %s",
              bank.name(),
              shape,
              direction,
              gap,
              Subject.describe(strokes));
      boolean right = stroke.filter(s -> s.motion().direction() == direction).isPresent();
      figures.count(group + "direction", right, story);
      figures.count(group + "one stroke each", strokes.size() == 1 && stroke.isPresent(), story);
      int count = stroke.map(s -> s.sweep().noteCount()).orElse(0);
      figures.share(
          group + "count error", Math.abs(count - pitches.size()) / (double) pitches.size());
      double speed = stroke.map(s -> s.sweep().notesPerSecond()).orElse(0.0);
      figures.share(group + "speed error", Math.min(1, Math.abs(speed * gap - 1)));
      stroke.ifPresent(
          s -> figures.spread(group + "direction ms", 1e3 * (s.motion().decidedAt() - LEAD)));
    }
  }
}
