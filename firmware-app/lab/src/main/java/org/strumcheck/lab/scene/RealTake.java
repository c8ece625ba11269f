package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.corpus.Signals;

/** A labelled recording of continuous playing, from which scenes are cut at various speeds. */
final class RealTake {
  /** A stroke's label lies somewhere in its sweep: up to this long after the first string. */
  private static final double LATEST_LABEL = 0.08;

  private static final double USUAL_SWEEP = 0.06;

  private final Sample audio;
  private final int length;
  private final List<TrueGesture> gestures = new ArrayList<>();
  private final List<TrueNote> notes = new ArrayList<>();

  RealTake(Corpus corpus, Row take) {
    audio = new Sample(corpus.audio(take));
    length = corpus.audio(take).length;
    List<Row> listed = new ArrayList<>(corpus.labels(take, "notes"));
    listed.sort(Comparator.comparingDouble(note -> note.number("time")));
    for (Row note : listed) {
      double start = note.number("time");
      notes.add(new TrueNote(note.integer("midi"), start, start + note.number("seconds"), true));
    }
    List<Row> strokes = corpus.labels(take, "strokes");
    if (notes.isEmpty()) {
      for (Row stroke : strokes) {
        double start = attackNear(corpus.audio(take), stroke.number("time"));
        ChordName chord = stroke.is("chord", "") ? null : ChordName.parse(stroke.text("chord"));
        gestures.add(
            new TrueGesture(
                start, start + 0.01, start + USUAL_SWEEP, direction(stroke), false, chord));
      }
    } else {
      gestures.addAll(StringOrder.gestures(listed));
    }
  }

  static boolean isLabelled(Corpus corpus, Row take) {
    return !corpus.labels(take, "notes").isEmpty() || !corpus.labels(take, "strokes").isEmpty();
  }

  /** The first moment near a label at which the treble rises half as steeply as it ever does. */
  private static double attackNear(float[] audio, double label) {
    int hop = Analysis.samples(0.005);
    int context = 4;
    int first = Math.max(0, Analysis.samples(label - LATEST_LABEL) - context * hop);
    double[] rises = new double[Analysis.samples(LATEST_LABEL + 0.015) / hop];
    float[] treble = Arrays.copyOfRange(audio, first, first + (rises.length + 2 * context) * hop);
    Filters.brighten(treble, 0.97);
    Filters.brighten(treble, 0.97);
    Arrays.fill(treble, 0, 2, 0);
    for (int i = 0; i < rises.length; i++) {
      double before = Signals.rms(treble, i * hop, context * hop);
      rises[i] = Math.log(Signals.rms(treble, (i + context) * hop, 2 * hop) / before);
    }
    double steepest = Arrays.stream(rises).max().orElseThrow();
    int at = 0;
    while (rises[at] < Math.min(steepest, steepest / 2)) {
      at++;
    }
    return Analysis.seconds(first + (at + context + 1) * hop);
  }

  private static Direction direction(Row stroke) {
    return switch (stroke.text("direction")) {
      case "down" -> Direction.DOWN;
      case "up" -> Direction.UP;
      default -> Direction.UNSURE;
    };
  }

  boolean hasDirections() {
    return Stream.of(Direction.DOWN, Direction.UP)
        .allMatch(way -> gestures.stream().filter(g -> g.direction() == way).count() >= 8);
  }

  /** A random stretch, up to three semitones faster or slower. */
  Scene cut(SeededRandom random) {
    double shift = anyShift(random);
    int wanted = (int) (Analysis.samples(Scene.SECONDS) * Math.pow(2, shift / 12));
    int first = Math.max(0, random.nextInt(-Analysis.RATE, Math.max(1, length - wanted)));
    return stretch(Analysis.seconds(first), Scene.SECONDS, shift, 0);
  }

  /** All of it, as it was played. */
  List<Scene> whole() {
    return IntStream.range(0, length / Analysis.samples(Scene.SECONDS))
        .mapToObj(part -> stretch(part * Scene.SECONDS, Scene.SECONDS, 0, 0))
        .toList();
  }

  /**
   * Single strokes, as many up as down, in random order and out of rhythm. In a take an up stroke
   * always comes off the beat, which a learner's need not.
   */
  Scene scatter(SeededRandom random) {
    double shift = anyShift(random);
    double speed = Math.pow(2, shift / 12);
    Scene scene =
        new Scene(
            new float[Analysis.samples(Scene.SECONDS)],
            new ArrayList<>(),
            new ArrayList<>(),
            labels());
    for (double at = random.between(0, 0.5); at < Scene.SECONDS - 1; at += random.between(0, 0.5)) {
      Direction way = random.chance(0.5) ? Direction.DOWN : Direction.UP;
      int index =
          random.pick(
              IntStream.range(1, gestures.size() - 1)
                  .filter(i -> gestures.get(i).direction() == way)
                  .boxed()
                  .toList());
      double start = gestures.get(index).start();
      double from =
          Math.min(start - 0.03, Math.max(start - 0.2, gestures.get(index - 1).last() + 0.03));
      double seconds =
          (Math.min(start + 0.6, gestures.get(index + 1).start() - 0.015) - from) / speed;
      Scene stroke = stretch(from, seconds, shift, at);
      Filters.fadeIn(stroke.audio(), Analysis.samples((start - from) / speed * 0.8));
      Signals.fadeOut(stroke.audio(), stroke.audio().length / 6);
      Signals.add(scene.audio(), stroke.audio(), Analysis.samples(at), 1);
      scene.gestures().addAll(stroke.gestures());
      scene.notes().addAll(stroke.notes());
      at += seconds;
    }
    return scene;
  }

  private static double anyShift(SeededRandom random) {
    return random.nextInt(-3, 4) + random.between(-0.15, 0.15);
  }

  /**
   * Plays {@code seconds} from a time in the take, {@code shift} semitones faster. The labels count
   * from {@code at}.
   */
  private Scene stretch(double from, double seconds, double shift, double at) {
    int semitones = (int) Math.round(shift);
    double speed = Math.pow(2, shift / 12);
    int wanted = Analysis.samples(seconds);
    DoubleUnaryOperator moved = time -> at + (time - from) / speed;
    return new Scene(
        Arrays.copyOf(audio.transposed(shift, Analysis.samples(from), wanted), wanted),
        gestures.stream()
            .map(g -> g.moved(moved, semitones))
            .filter(g -> g.start() > at && g.start() < at + seconds)
            .toList(),
        notes.stream()
            .map(
                note ->
                    new TrueNote(
                        note.midi() + semitones,
                        moved.applyAsDouble(note.start()),
                        Math.min(at + seconds, moved.applyAsDouble(note.end())),
                        true))
            .filter(note -> note.end() > at && note.start() < at + seconds)
            .map(
                note -> note.start() < at ? new TrueNote(note.midi(), at, note.end(), false) : note)
            .toList(),
        labels());
  }

  private Scene.Labels labels() {
    return notes.isEmpty() ? Scene.Labels.STROKES : Scene.Labels.NOTES;
  }
}
