package org.strumcheck.pedal.audio.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.engine.music.Voicing;
import org.strumcheck.engine.synth.Strummer;

/**
 * A learner made of plucked-string models: right chords, typical mistakes and both directions. It
 * makes only sound, so the listener has to work out what was played.
 */
public final class DemoGuitarist {
  public static final int SAMPLE_RATE = 48_000;

  /** What to practise, and on which guitar. */
  public record Assignment(@Nullable Target target, ListenerSettings settings) {}

  /** One stroke every two seconds leaves time to read each verdict. */
  private static final int STROKE_SAMPLES = 2 * SAMPLE_RATE;

  private static final int RING_SAMPLES = STROKE_SAMPLES * 4 / 5;

  /** An odd number, so that mistakes fall on down and up strokes in turn. */
  private static final int STROKES_PER_MISTAKE = 3;

  private static final double GAP_SECONDS = 0.018;
  private static final List<Shape> FREE_PLAY =
      Stream.of("x32010", "320003", "x02210", "022000").map(Shape::parse).toList();

  private final Strummer guitar = new Strummer(SAMPLE_RATE, 1);
  private int samplesIntoStroke = RING_SAMPLES;
  private int strokes;

  /** Fills the block. Its length sets how finely strokes are timed. */
  public void play(Assignment assignment, float[] block) {
    if (samplesIntoStroke >= STROKE_SAMPLES) {
      samplesIntoStroke = 0;
      guitar.fretboard(assignment.settings().fretboard()).a4(assignment.settings().a4());
      guitar.strum(
          shape(assignment), strokes % 2 == 0 ? Direction.DOWN : Direction.UP, GAP_SECONDS);
      strokes++;
    } else if (samplesIntoStroke >= RING_SAMPLES) {
      guitar.damp();
    }
    guitar.render(block, 0, block.length);
    samplesIntoStroke += block.length;
  }

  private Shape shape(Assignment assignment) {
    int round = strokes / STROKES_PER_MISTAKE;
    Shape free = FREE_PLAY.get(round % FREE_PLAY.size());
    Target target = assignment.target();
    if (target == null) {
      return free;
    }
    Shape meant =
        ChordLibrary.usualVoicing(target, assignment.settings().fretboard())
            .map(Voicing::shape)
            .orElse(free);
    if (strokes % STROKES_PER_MISTAKE < STROKES_PER_MISTAKE - 1) {
      return meant;
    }
    List<Shape> mistakes = mistakes(meant);
    return mistakes.get(round % mistakes.size());
  }

  /**
   * A finger one fret out and a dead string, which even a teacher stops for; then what learners are
   * known to do.
   */
  private static List<Shape> mistakes(Shape meant) {
    List<Integer> strings = meant.soundingStrings();
    int inner = strings.get(strings.size() / 2);
    int fret = meant.fret(inner);
    List<Shape> mistakes = new ArrayList<>();
    mistakes.add(meant.withFret(inner, fret < Shape.HIGHEST_FRET ? fret + 1 : fret - 1));
    if (strings.size() > 2) {
      mistakes.add(meant.withSilent(inner));
    }
    mistakes.addAll(TypicalMistakes.of(meant));
    return mistakes;
  }
}
