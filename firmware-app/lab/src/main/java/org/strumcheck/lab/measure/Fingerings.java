package org.strumcheck.lab.measure;

import static org.strumcheck.lab.corpus.Signals.LEAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Signals;

/** Right and wrong fingerings, assembled from each guitar's single notes. */
final class Fingerings {
  private static final int OTHER_SHAPES = 30;
  private static final List<Shape> UNCATALOGUED =
      ChordLibrary.shapes().stream()
          .filter(s -> s.highestFret() <= 5 && s.soundingStrings().size() >= 4)
          .filter(s -> TypicalMistakes.of(s).isEmpty())
          .toList();

  private final Subject subject;
  private final Figures figures;
  private final NoteBank guitar;
  private final Random random;

  private Fingerings(Subject subject, Figures figures, NoteBank guitar) {
    this.subject = subject;
    this.figures = figures;
    this.guitar = guitar;
    random = new Random(guitar.name().hashCode());
  }

  static void measure(Subject subject, Figures figures) {
    for (NoteBank guitar : subject.guitars()) {
      Fingerings trials = new Fingerings(subject, figures, guitar);
      TypicalMistakes.targets().forEach(trials::catalogued);
      trials.others();
    }
  }

  private void catalogued(Shape target) {
    List<Shape> fingerings = new ArrayList<>(TypicalMistakes.of(target));
    fingerings.add(target);
    for (Shape played : fingerings) {
      for (Direction direction : List.of(Direction.DOWN, Direction.UP)) {
        boolean named = judge("66 fingerings", target, played, staged(played, direction), LEAD);
        figures.share("66 fingerings: named, " + guitar.name(), named ? 1 : 0);
      }
      judge(
          "66 in noise at 0 dB", target, played, inNoise(staged(played, Direction.DOWN)), LEAD + 1);
    }
    afterAnotherChord(target);
    afterAnotherChord(target);
  }

  private void others() {
    for (int i = 0; i < OTHER_SHAPES; i++) {
      Shape target = otherShape(random);
      for (Shape played : List.of(target, slipped(target, random), slipped(target, random))) {
        judge("other shapes", target, played, staged(played, Direction.DOWN), LEAD);
      }
    }
  }

  static Shape otherShape(Random random) {
    return UNCATALOGUED.get(random.nextInt(UNCATALOGUED.size()));
  }

  static Shape slipped(Shape shape, Random random) {
    int string = random.nextInt(1, Shape.STRINGS + 1);
    if (!shape.sounds(string)) {
      return shape.withFret(string, 0);
    }
    int fret = shape.fret(string);
    int slip = random.nextInt(fret == 0 ? 2 : 4);
    return slip == 0
        ? shape.withSilent(string)
        : shape.withFret(string, slip == 1 ? fret + 1 : slip == 2 ? fret - 1 : 0);
  }

  /** The old chord rings on until 60 ms into the new one. */
  private void afterAnotherChord(Shape target) {
    List<Shape> shapes = TypicalMistakes.targets();
    float[] old = strum(shapes.get(random.nextInt(shapes.size())), Direction.DOWN);
    old = Arrays.copyOf(old, Analysis.samples(0.56));
    Signals.fadeOut(old, Analysis.samples(0.06));
    float[] both = new float[Analysis.samples(1.2)];
    Signals.add(both, old, 0, 1);
    Signals.add(both, strum(target, Direction.DOWN), Analysis.samples(0.5), 1);
    judge("changes", target, target, Signals.staged(both, LEAD, random), LEAD + 0.5);
  }

  private float[] strum(Shape shape, Direction direction) {
    double gap = random.nextDouble(0.004, 0.02);
    float[] audio =
        PlainStrums.strum(guitar, Fretboard.STANDARD.pitches(shape), direction, gap, random)
            .audio();
    return Arrays.copyOf(audio, Analysis.samples(0.7));
  }

  private float[] staged(Shape shape, Direction direction) {
    return Signals.staged(strum(shape, direction), LEAD, random);
  }

  /** The noise starts a second earlier, as loud as the chord's first half second. */
  private float[] inNoise(float[] staged) {
    float[] mix = new float[Analysis.RATE + staged.length];
    Signals.add(mix, staged, Analysis.RATE, 1);
    List<float[]> noises = subject.corpus().noises();
    double level = Signals.rms(staged, Analysis.samples(LEAD), Analysis.RATE / 2);
    Signals.addNoise(mix, noises.get(random.nextInt(noises.size())), level, random);
    Signals.scale(mix, Math.min(1, 0.9 / Signals.peak(mix)));
    return mix;
  }

  /** A stroke that is missed or unsure counts as a miss. Returns whether it was named. */
  private boolean judge(String group, Shape target, Shape played, float[] audio, double time) {
    List<Stroke> strokes = subject.strokes(audio, target);
    Optional<Stroke> stroke = Subject.near(strokes, time);
    String story = guitar.name() + " " + target + " as " + played + " " + Subject.describe(strokes);
    boolean named = stroke.map(Stroke::frets).filter(s -> soundAlike(s, played)).isPresent();
    figures.count(group + ": named", named, story);
    Verdict verdict = stroke.map(Subject::verdict).orElse(Verdict.UNSURE);
    if (played.equals(target)) {
      figures.count(group + ": right chord passes", verdict == Verdict.CORRECT, story);
      figures.share(group + ": right chord called wrong", verdict == Verdict.WRONG ? 1 : 0);
    } else {
      boolean caught = verdict == Verdict.FLAWED || verdict == Verdict.WRONG;
      figures.share(group + ": mistake caught", caught ? 1 : 0);
    }
    stroke.ifPresent(s -> figures.spread(group + ": verdict ms", 1e3 * (s.decidedAt() - time)));
    return named;
  }

  static boolean soundAlike(Shape one, Shape other) {
    return Set.copyOf(Fretboard.STANDARD.pitches(one))
        .equals(Set.copyOf(Fretboard.STANDARD.pitches(other)));
  }
}
