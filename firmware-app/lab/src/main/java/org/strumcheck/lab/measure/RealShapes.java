package org.strumcheck.lab.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/**
 * Real strums whose strings are known. Held to a shape that differs on one string, each is a real
 * mistake.
 */
final class RealShapes {
  private static final int MISTAKES_A_STRUM = 3;

  private RealShapes() {}

  static void measure(Subject subject, Figures figures) {
    Random random = new Random(1);
    for (Row take : subject.rows("takes")) {
      for (Row label : subject.corpus().labels(take, "strokes")) {
        if (!label.is("frets", "")) {
          judge(subject, take, label, figures, random);
        }
      }
    }
  }

  private static void judge(Subject subject, Row take, Row label, Figures figures, Random random) {
    double time = label.number("time");
    int from = Analysis.samples(Math.max(0, time - 1.4));
    float[] audio =
        Signals.staged(
            Arrays.copyOfRange(subject.corpus().audio(take), from, Analysis.samples(time + 0.6)),
            0,
            random);
    Function<Shape, Optional<Stroke>> against =
        target -> Subject.near(subject.strokes(audio, target), time - Analysis.seconds(from));
    Shape played = Shape.parse(label.text("frets"));
    String story = take.text("file") + " " + time + " " + played;
    Optional<Stroke> own = against.apply(played);
    figures.count(
        "real shapes: right one passes",
        own.map(Subject::verdict).equals(Optional.of(Verdict.CORRECT)),
        story + Subject.describe(own.stream().toList()));
    for (int i = 0; i < MISTAKES_A_STRUM; i++) {
      Shape meant = meantInstead(played, random);
      Optional<Stroke> heard = against.apply(meant);
      Verdict verdict = heard.map(Subject::verdict).orElse(Verdict.UNSURE);
      figures.share(
          "real shapes: mistake caught",
          verdict == Verdict.FLAWED || verdict == Verdict.WRONG ? 1 : 0);
      figures.count(
          "real shapes: mistake named",
          heard
              .map(Stroke::frets)
              .filter(shape -> Fingerings.soundAlike(shape, played))
              .isPresent(),
          story + " for " + meant + Subject.describe(heard.stream().toList()));
    }
  }

  /** A shape that sounds different by one string: a fret away, or one that was not played. */
  static Shape meantInstead(Shape played, Random random) {
    int string = random.nextInt(1, Shape.STRINGS + 1);
    int fret =
        played.sounds(string)
            ? played.fret(string) + (random.nextBoolean() ? 1 : -1)
            : played.highestFret() - random.nextInt(3);
    Shape meant = played.withFret(string, Math.abs(fret));
    return Fingerings.soundAlike(meant, played) ? meantInstead(played, random) : meant;
  }
}
