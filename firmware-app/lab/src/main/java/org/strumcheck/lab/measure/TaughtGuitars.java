package org.strumcheck.lab.measure;

import static org.strumcheck.lab.corpus.Signals.LEAD;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.strumcheck.engine.Adaptation;
import org.strumcheck.engine.Demonstration;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Signals;

/** Verdicts before and after teaching, on chords assembled from each guitar's single notes. */
final class TaughtGuitars {
  /** The down strokes of the pedal's guided minute. */
  private static final List<String> LESSON =
      List.of("000000", "022000", "320003", "x32010", "xx0232");

  private static final int STRUMS_OF_A_SHAPE = 5;

  private final Subject subject;
  private final Figures figures;
  private final NoteBank guitar;
  private final Random random;
  private final ListenerSettings taught;

  private TaughtGuitars(Subject subject, Figures figures, NoteBank guitar) {
    this.subject = subject;
    this.figures = figures;
    this.guitar = guitar;
    random = new Random(guitar.name().hashCode());
    Learnt<RegisterOffsets> learnt = lesson().learnGuitar();
    figures.share("taught guitars: lessons kept", learnt.trial().helped() ? 1 : 0);
    taught =
        ListenerSettings.DEFAULTS.withAdaptation(
            new Adaptation(HandCorrection.NONE, learnt.correction()));
  }

  static void measure(Subject subject, Figures figures) {
    for (NoteBank guitar : subject.guitars()) {
      TypicalMistakes.targets().forEach(new TaughtGuitars(subject, figures, guitar)::test);
    }
  }

  private Demonstration lesson() {
    Demonstration shown = new Demonstration(Fretboard.STANDARD);
    for (String frets : LESSON) {
      Shape shape = Shape.parse(frets);
      for (int i = 0; i < STRUMS_OF_A_SHAPE; i++) {
        Subject.near(subject.strokes(strum(shape), null), LEAD)
            .ifPresent(stroke -> shown.addStrum(stroke, shape));
      }
    }
    return shown;
  }

  private void test(Shape target) {
    for (Shape mistake : TypicalMistakes.of(target)) {
      compare("right chord passes", target, strum(target), Set.of(Verdict.CORRECT));
      compare("mistake caught", target, strum(mistake), Set.of(Verdict.FLAWED, Verdict.WRONG));
    }
  }

  private void compare(String figure, Shape target, float[] audio, Set<Verdict> right) {
    boolean before = right.contains(verdict(audio, ListenerSettings.DEFAULTS, target));
    boolean after =
        taught.equals(ListenerSettings.DEFAULTS)
            ? before
            : right.contains(verdict(audio, taught, target));
    figures.share("taught guitars: " + figure + ", untaught", before ? 1 : 0);
    figures.share("taught guitars: " + figure + ", taught", after ? 1 : 0);
  }

  private Verdict verdict(float[] audio, ListenerSettings settings, Shape target) {
    return Subject.near(subject.strokes(audio, settings, target), LEAD)
        .map(Subject::verdict)
        .orElse(Verdict.UNSURE);
  }

  private float[] strum(Shape shape) {
    double gap = random.nextDouble(0.004, 0.02);
    float[] audio =
        PlainStrums.strum(guitar, Fretboard.STANDARD.pitches(shape), Direction.DOWN, gap, random)
            .audio();
    return Signals.staged(Arrays.copyOf(audio, Analysis.samples(0.7)), LEAD, random);
  }
}
