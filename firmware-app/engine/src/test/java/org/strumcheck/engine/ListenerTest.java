package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.synth.Strummer;

class ListenerTest {
  private static final int RATE = 44_100;
  private static final double LEAD = 0.3;
  private static final Shape C = Shape.parse("x32010");
  private static final Shape AM = Shape.parse("x02210");

  private final List<Event> events = new ArrayList<>();
  private final Listener listener = new Listener(RATE, ListenerSettings.DEFAULTS, events::add);

  /** A second of each shape, after some silence. */
  private static float[] play(int rate, double level, Shape... shapes) {
    Strummer guitar = new Strummer(rate, 1).level(level);
    int lead = (int) (LEAD * rate);
    float[] audio = new float[lead + shapes.length * rate];
    for (int i = 0; i < shapes.length; i++) {
      guitar.strum(shapes[i], Direction.DOWN, 0.012).render(audio, lead + i * rate, rate);
    }
    return audio;
  }

  private static List<Event> listen(int rate, float[] audio, int block) {
    List<Event> heard = new ArrayList<>();
    Listener listener = new Listener(rate, ListenerSettings.DEFAULTS, heard::add);
    listener.setTarget(C);
    for (int at = 0; at < audio.length; at += block) {
      listener.hear(audio, at, Math.min(block, audio.length - at));
    }
    return heard;
  }

  private static List<Stroke> strokes(List<Event> events) {
    return events.stream().filter(Stroke.class::isInstance).map(Stroke.class::cast).toList();
  }

  private static List<Verdict> verdicts(List<Event> events) {
    return strokes(events).stream().map(stroke -> stroke.judgement().verdict()).toList();
  }

  @Test
  void eachStrokeSendsItsMotionAndThenItself() {
    List<Event> heard = listen(RATE, play(RATE, 0.1, C, AM), 256);
    List<Stroke> strokes = strokes(heard);
    assertThat(heard)
        .containsSubsequence(
            strokes.get(0).motion(), strokes.get(0), strokes.get(1).motion(), strokes.get(1));
    assertThat(strokes).extracting(stroke -> stroke.chord().toString()).containsExactly("C", "Am");
    assertThat(strokes.get(0).time()).isCloseTo(LEAD, within(0.02));
    assertThat(strokes.get(1).time()).isCloseTo(LEAD + 1, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 97, 1_000_000})
  void theBlockSizeChangesNothing(int block) {
    float[] audio = play(RATE, 0.1, C, AM);
    assertThat(listen(RATE, audio, block)).isNotEmpty().isEqualTo(listen(RATE, audio, 256));
  }

  @ParameterizedTest
  @CsvSource({
    "16000, 0.1",
    "22050, 0.1",
    "48000, 0.1",
    "192000, 0.1",
    "44100, 0.001",
    "44100, 0.2"
  })
  void anyRateAndLevelGiveTheSameVerdicts(int rate, double level) {
    assertThat(verdicts(listen(rate, play(rate, level, C, AM), 512)))
        .containsExactly(Verdict.CORRECT, Verdict.WRONG);
  }

  @Test
  void anAnswerNeedsExactlyTheSamplesUpToItsDecisionTime() {
    float[] audio = play(RATE, 0.1, C);
    Stroke stroke = strokes(listen(RATE, audio, 256)).get(0);
    Map.of(stroke, stroke.decidedAt(), stroke.motion(), stroke.motion().decidedAt())
        .forEach(
            (event, decidedAt) -> {
              int read = (int) Math.round(decidedAt * RATE);
              assertThat(listen(RATE, Arrays.copyOf(audio, read), 256)).contains(event);
              assertThat(listen(RATE, Arrays.copyOf(audio, read - 1), 256)).doesNotContain(event);
            });
  }

  @Test
  void aNewTargetSparesTheStrokeThatHasBegun() {
    float[] audio = play(RATE, 0.1, C, AM);
    int begun = (int) ((LEAD + 0.03) * RATE);
    listener.setTarget(C);
    listener.hear(audio, 0, begun);
    listener.setTarget(AM);
    listener.hear(audio, begun, audio.length - begun);
    assertThat(verdicts(events)).containsExactly(Verdict.CORRECT, Verdict.CORRECT);
  }

  @Test
  void newSettingsApplyAndWithoutATargetThereIsNoVerdict() {
    listener.configure(
        ListenerSettings.DEFAULTS.withFretboard(new Fretboard(Tuning.STANDARD, new Capo(2))));
    float[] audio = play(RATE, 0.1, C.movedUp(2));
    listener.hear(audio, 0, audio.length);
    assertThat(strokes(events)).extracting(Stroke::frets).containsExactly(C);
    assertThat(strokes(events).get(0).judgement()).isNull();
  }

  @Test
  void lostSamplesTakeTimeAndMakeOnlyTheirStrokeUnsure() {
    float[] audio = play(RATE, 0.1, C);
    listener.setTarget(C);
    listener.hear(audio, 0, (int) (0.4 * RATE));
    listener.samplesLost(3600L * RATE);
    assertThat(listener.seconds()).isCloseTo(3600.4, within(1e-4));
    listener.hear(audio, 0, audio.length);
    List<Stroke> strokes = strokes(events);
    assertThat(strokes.get(0).judgement().doubt()).isEqualTo(Doubt.LOST_SAMPLES);
    assertThat(strokes.get(strokes.size() - 1).judgement().verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(strokes.get(strokes.size() - 1).time()).isCloseTo(3600.4 + LEAD, within(0.02));
  }

  @Test
  void aClippedStrokeIsUnsure() {
    float[] audio = play(RATE, 5, C);
    for (int i = 0; i < audio.length; i++) {
      audio[i] = Math.max(-1, Math.min(1, audio[i]));
    }
    assertThat(strokes(listen(RATE, audio, 256)).get(0).judgement().doubt())
        .isEqualTo(Doubt.CLIPPING);
  }

  @Test
  void aSampleThatIsNoNumberDoesNoLastingHarm() {
    float[] audio = play(RATE, 0.1, C);
    audio[100] = Float.NaN;
    assertThat(verdicts(listen(RATE, audio, 256))).containsExactly(Verdict.CORRECT);
  }

  @Test
  void finishingDecidesAnOpenStrokeOnce() {
    listener.hear(play(RATE, 0.1, C), 0, (int) ((LEAD + 0.1) * RATE));
    listener.finish();
    listener.finish();
    assertThat(strokes(events)).extracting(Stroke::decidedAt).containsExactly(listener.seconds());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 15_999, 192_001})
  void anUnsupportedRateIsNamed(int rate) {
    assertThatThrownBy(() -> new Listener(rate, ListenerSettings.DEFAULTS, events::add))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not " + rate);
  }
}
