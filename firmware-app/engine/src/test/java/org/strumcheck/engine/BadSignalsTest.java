package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.engine.Playing.RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Shape;

/** What a faulty interface sends must not colour the playing that follows it. */
class BadSignalsTest {
  private static final String C = "x32010";
  private static final int FAULT_SECONDS = 2;

  /** With the fault, a whole number of the chunks that get a mode. */
  private static final int PAUSE_SECONDS = 1;

  private static final float[] PIECE = piece();
  private static final List<String> FRESH = heard(new float[0], PIECE);

  private static float[] piece() {
    Playing playing = Playing.chord(C).strum(C, Direction.UP, 0.008, 0.8).down("x02210");
    for (String note : List.of("xxx5xx", "xxx7xx", "xxxx5x", "xxxx8x")) {
      playing.guitar.damp();
      playing.ring(0.1).strum(note, Direction.DOWN, 0.012, 0.5);
    }
    playing.guitar.damp();
    return playing.ring(0.7).audio;
  }

  static Stream<Named<IntToDoubleFunction>> faults() {
    return Stream.of(
        Named.of("digital silence", i -> 0),
        Named.of("a DC offset", i -> 0.9),
        Named.of("a full-scale square wave", i -> i / 73 % 2 * 2 - 1),
        Named.of("the highest full-scale square wave", i -> i % 2 * 2 - 1),
        Named.of("NaN", i -> Double.NaN),
        Named.of("infinities in a chord", i -> i % 1000 == 0 ? Double.NEGATIVE_INFINITY : PIECE[i]),
        Named.of("denormal numbers", i -> Float.MIN_VALUE * (i % 5)));
  }

  /** The strokes, notes and modes of the playing, without those of what came before it. */
  private static List<String> heard(float[] before, float[] playing) {
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(RATE, ListenerSettings.DEFAULTS, events::add);
    listener.setTarget(Shape.parse(C));
    listener.hear(before, 0, before.length);
    double start = listener.seconds();
    listener.hear(playing, 0, playing.length);
    listener.finish();
    assertThat(events.toString()).doesNotContain("NaN", "Infinity");

    List<String> heard = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Stroke it && it.time() > start + Playing.LEAD / 2) {
        heard.add(
            "stroke %s %s %s %s"
                .formatted(
                    it.chord(),
                    it.judgement().verdict(),
                    it.motion().direction(),
                    it.techniques()));
      } else if (event instanceof Note it && it.time() > start + Playing.LEAD / 2) {
        heard.add("note " + it.midi() + " " + it.techniques());
      } else if (event instanceof ModeChunk it && it.end() > start + Playing.LEAD) {
        heard.add("mode " + it.mode());
      }
    }
    return heard;
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aSecondAfterAFaultThePlayingIsHeardAsByAFreshListener(IntToDoubleFunction fault) {
    float[] before = new float[(FAULT_SECONDS + PAUSE_SECONDS) * RATE];
    for (int i = 0; i < FAULT_SECONDS * RATE; i++) {
      before[i] = (float) fault.applyAsDouble(i);
    }
    assertThat(FRESH.toString()).contains("stroke C CORRECT", "stroke Am WRONG", "note 60", "mode");
    assertThat(heard(before, PIECE)).isEqualTo(FRESH);
  }

  @Test
  void anOffsetThatStaysChangesNothing() {
    float[] before = new float[(FAULT_SECONDS + PAUSE_SECONDS) * RATE];
    float[] playing = PIECE.clone();
    for (float[] audio : List.of(before, playing)) {
      for (int i = 0; i < audio.length; i++) {
        audio[i] += 0.25f;
      }
    }
    assertThat(heard(before, playing)).isEqualTo(FRESH);
  }

  /** A loss may be miscounted, so the listener is told of a single sample. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.5})
  void whereverSamplesAreLostARightChordIsNeverWrong(double seconds) {
    float[] audio = Playing.chord(C).down(C).audio;
    List<Verdict> verdicts = new ArrayList<>();
    for (int from = (int) (0.45 * RATE); from < 0.95 * RATE; from += RATE / 25) {
      Listener listener =
          new Listener(
              RATE,
              ListenerSettings.DEFAULTS,
              event -> {
                if (event instanceof Stroke stroke) {
                  verdicts.add(stroke.judgement().verdict());
                }
              });
      int to = from + (int) (seconds * RATE);
      listener.setTarget(Shape.parse(C));
      listener.hear(audio, 0, from);
      listener.samplesLost(1);
      listener.hear(audio, to, audio.length - to);
    }
    assertThat(verdicts).containsOnly(Verdict.CORRECT, Verdict.UNSURE);
  }
}
