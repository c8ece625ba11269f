package org.strumcheck.lab.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/** Real squeaks, releases and finger noise, just after an assembled chord has been let go. */
final class Handling {
  private static final double CHORD_SECONDS = 0.9;

  private Handling() {}

  static void measure(Subject subject, Figures figures) {
    Random random = new Random(1);
    List<NoteBank> guitars = subject.guitars();
    List<Shape> shapes = TypicalMistakes.targets();
    for (Row clip : subject.rows("clips")) {
      if (clip.is("label", "handling") && !guitars.isEmpty()) {
        Shape shape = shapes.get(random.nextInt(shapes.size()));
        NoteBank guitar = guitars.get(random.nextInt(guitars.size()));
        float[] chord =
            PlainStrums.strum(
                    guitar, Fretboard.STANDARD.pitches(shape), Direction.DOWN, 0.01, random)
                .audio();
        float[] audio = Arrays.copyOf(chord, Analysis.samples(2.5));
        float[] noise = subject.corpus().audio(clip);
        double level =
            Signals.peak(chord) / Signals.peak(noise) * Signals.gain(random.nextDouble(-24, -12));
        Signals.add(audio, noise, Analysis.samples(CHORD_SECONDS + random.nextDouble(0.5)), level);
        List<Stroke> drawn =
            subject.strokes(Signals.staged(audio, Signals.LEAD, random), shape).stream()
                .filter(stroke -> stroke.time() > CHORD_SECONDS)
                .toList();
        String story = clip.text("file") + Subject.describe(drawn);
        figures.count("handling: draws no stroke", drawn.isEmpty(), story);
        figures.count(
            "handling: draws no verdict",
            drawn.stream().allMatch(s -> Subject.verdict(s) == Verdict.UNSURE),
            story);
      }
    }
  }
}
