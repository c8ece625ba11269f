package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

  /** Notes at most this far apart belong to one stroke, as in the corpus's own stroke labels. */
  private static final double SAME_STROKE = 0.035;

  private final Sample audio;
  private final int length;
  private final List<TrueGesture> gestures = new ArrayList<>();
  private final List<TrueNote> notes = new ArrayList<>();

  RealTake(Corpus corpus, Row take) {
    audio = new Sample(corpus.audio(take));
    length = corpus.audio(take).length;
    for (Row note : corpus.labels(take, "notes")) {
      double start = note.number("time");
      notes.add(new TrueNote(note.integer("midi"), start, start + note.number("seconds"), true));
    }
    notes.sort(Comparator.comparingDouble(TrueNote::start));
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
      groupNotes(strokes);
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

  private void groupNotes(List<Row> strokes) {
    List<Double> moments = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      moments.add(notes.get(i).start());
      if (i + 1 == notes.size() || notes.get(i + 1).start() - notes.get(i).start() > SAME_STROKE) {
        double start = moments.get(0);
        Direction direction =
            strokes.stream()
                .filter(stroke -> Math.abs(stroke.number("time") - start) < SAME_STROKE)
                .map(RealTake::direction)
                .findFirst()
                .orElse(Direction.UNSURE);
        gestures.add(TrueGesture.of(moments, direction, false));
        moments.clear();
      }
    }
  }

  private static Direction direction(Row stroke) {
    return switch (stroke.text("direction")) {
      case "down" -> Direction.DOWN;
      case "up" -> Direction.UP;
      default -> Direction.UNSURE;
    };
  }

  /** A random stretch, up to three semitones faster or slower. */
  Scene cut(SeededRandom random) {
    int semitones = random.nextInt(-3, 4);
    double shift = semitones + random.between(-0.15, 0.15);
    double speed = Math.pow(2, shift / 12);
    int wanted = Analysis.samples(Scene.SECONDS);
    int first =
        Math.max(0, random.nextInt(-Analysis.RATE, Math.max(1, length - (int) (wanted * speed))));
    double from = Analysis.seconds(first);
    DoubleUnaryOperator moved = time -> (time - from) / speed;
    return new Scene(
        Arrays.copyOf(audio.transposed(shift, first, wanted), wanted),
        gestures.stream()
            .map(g -> g.moved(moved, semitones))
            .filter(g -> g.start() > 0 && g.start() < Scene.SECONDS)
            .toList(),
        notes.stream()
            .map(
                t ->
                    new TrueNote(
                        t.midi() + semitones,
                        moved.applyAsDouble(t.start()),
                        moved.applyAsDouble(t.end()),
                        true))
            .filter(t -> t.end() > 0 && t.start() < Scene.SECONDS)
            .toList(),
        notes.isEmpty() ? Scene.Labels.STROKES : Scene.Labels.NOTES);
  }
}
