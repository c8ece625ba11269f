package org.strumcheck.lab.paper;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Signals;

/** One of the thesis's 66: a shape that was meant, and what was played for it. */
record ThesisCase(Shape target, Shape played) {
  static final List<ThesisCase> ALL =
      TypicalMistakes.targets().stream()
          .flatMap(
              target ->
                  Stream.concat(Stream.of(target), TypicalMistakes.of(target).stream())
                      .map(played -> new ThesisCase(target, played)))
          .toList();

  /** Enough for the paper's half second, and for our judge to wait out a sweep. */
  private static final double SECONDS = 0.6;

  /** A quick stroke in either direction, which starts {@link Signals#LEAD} seconds in. */
  float[] strum(NoteBank guitar, Random random) {
    Direction direction = random.nextBoolean() ? Direction.DOWN : Direction.UP;
    double gap = random.nextDouble(0.004, 0.02);
    float[] audio =
        PlainStrums.strum(guitar, Fretboard.STANDARD.pitches(played), direction, gap, random)
            .audio();
    return Signals.staged(Bench.clip(audio, 0, SECONDS), Signals.LEAD, random);
  }
}
