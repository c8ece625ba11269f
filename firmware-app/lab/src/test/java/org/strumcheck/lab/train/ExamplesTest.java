package org.strumcheck.lab.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.chord.PitchOutput;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.stroke.Cue;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.OrderFeatures;
import org.strumcheck.engine.stroke.OrderOutput;
import org.strumcheck.lab.learn.Example;
import org.strumcheck.lab.scene.Scene;
import org.strumcheck.lab.scene.SeededRandom;
import org.strumcheck.lab.scene.TrueGesture;
import org.strumcheck.lab.scene.TrueNote;

/** The answers that the networks are taught lie where the features show what they speak of. */
class ExamplesTest {
  private static final List<Integer> CHORD = List.of(48, 55, 64);
  private static final double START = 1;
  private static final double GAP = 0.03;

  private final Examples examples = new Examples();

  /** One down stroke of three pure tones. */
  @BeforeEach
  void hearAStroke() {
    examples.add(aStroke(Scene.Labels.EXACT), new SeededRandom(1));
  }

  private static Scene aStroke(Scene.Labels labels) {
    float[] audio = new float[Analysis.samples(Scene.SECONDS)];
    List<TrueNote> notes = new ArrayList<>();
    for (int midi : CHORD) {
      double start = START + GAP * notes.size();
      double step = 2 * Math.PI * Pitch.hertz(midi, Pitch.STANDARD_A4) / Analysis.RATE;
      for (int i = 0; i < Analysis.RATE; i++) {
        audio[Analysis.samples(start) + i] +=
            (float) (0.2 * Math.cos(step * i) * Math.exp(-i / 4000.0));
      }
      notes.add(new TrueNote(midi, start, start + 1, true));
    }
    TrueGesture stroke =
        new TrueGesture(START, START + GAP, START + 2 * GAP, Direction.DOWN, false, null);
    return new Scene(audio, List.of(stroke), notes, labels);
  }

  private static List<Integer> rowsWhere(int rows, IntPredicate chosen) {
    return IntStream.range(0, rows).filter(chosen).boxed().toList();
  }

  @Test
  void theStartIsCuedAFixedDelayAfterTheFeaturesFirstRise() {
    Example frames = examples.tracker.get(0);
    int rise =
        rowsWhere(
                TrackerLabels.FRAMES, frame -> frames.feature(frame, FrameFeatures.COUNT - 1) > 0.5)
            .get(0);

    assertThat(
            rowsWhere(
                TrackerLabels.FRAMES, frame -> frames.answer(frame, Cue.START.column()) > 0.9))
        .containsExactly(rise - 1 + Cue.DELAY);
    assertThat(frames.answer(rise + Cue.DELAY, Cue.DOWN.column())).isOne();
  }

  @Test
  void theStruckPitchesAreThoseThatRing() {
    Example stroke = examples.pitches.get(examples.pitches.size() - 1);
    int skipped = PitchFeatures.LOWEST_PITCH - PitchFeatures.LOWEST_MIDI;
    int semitonesMiddle = 1;

    assertThat(rowsWhere(PitchFeatures.PITCHES, row -> stroke.answer(row, PitchOutput.STRUCK) == 1))
        .isEqualTo(
            rowsWhere(
                PitchFeatures.PITCHES, row -> stroke.feature(row + skipped, semitonesMiddle) > 1.8))
        .map(row -> row + PitchFeatures.LOWEST_PITCH)
        .isEqualTo(CHORD);
  }

  @Test
  void aFalseStartHasNoStruckPitch() {
    Example between = examples.pitches.get(0);

    assertThat(
            rowsWhere(PitchFeatures.PITCHES, row -> between.answer(row, PitchOutput.STRUCK) != 0))
        .isEmpty();
  }

  @Test
  void aRealTakeTeachesTheTrackerButNotTheOrderNetwork() {
    Examples real = new Examples();
    real.add(aStroke(Scene.Labels.NOTES), new SeededRandom(1));

    assertThat(real.tracker).hasSize(1);
    assertThat(real.order).isEmpty();
  }

  @Test
  void aDownStrokesOnsetsRiseWithPitch() {
    Example order = examples.order.get(0);

    assertThat(order.answer(0, OrderOutput.DOWN)).isOne();
    for (int i = 0; i < CHORD.size(); i++) {
      double seconds =
          order.answer(CHORD.get(i) - OrderFeatures.LOWEST_MIDI, OrderOutput.ONSET)
              * Analysis.seconds(OrderFeatures.SPAN);
      assertThat(seconds).isCloseTo(GAP * i, within(GAP / 2));
    }
  }
}
