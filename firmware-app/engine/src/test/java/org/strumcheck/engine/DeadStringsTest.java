package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.engine.Playing.RATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;

class DeadStringsTest {
  private static final double AT = 1.5;

  /** A pick's click and a string that is gone in a few periods. */
  private static float[] thud(double level) {
    Random random = new Random(1);
    float[] audio = new float[3 * RATE];
    for (int i = 0; i < RATE / 4; i++) {
      double t = (double) i / RATE;
      double sum = 0.1 * random.nextGaussian() * Math.exp(-t / 0.004);
      for (int n = 1; n <= 12; n++) {
        sum += Math.sin(2 * Math.PI * 150 * n * t + n) * Math.exp(-t * (70 + 20 * n)) / n;
      }
      audio[(int) (AT * RATE) + i] = (float) (level * sum);
    }
    return audio;
  }

  private static List<Double> deadTimes(float[] audio, Instrument instrument) {
    List<Double> times = new ArrayList<>();
    Listener listener =
        new Listener(
            RATE,
            ListenerSettings.DEFAULTS.withInstrument(instrument),
            event -> {
              if (event instanceof DeadString
                  || (event instanceof Note n && n.techniques().contains(Technique.DEAD))
                  || (event instanceof Stroke s && s.techniques().contains(Technique.DEAD))) {
                times.add(event.time());
              }
            });
    listener.hear(audio, 0, audio.length);
    listener.finish();
    return times;
  }

  @ParameterizedTest
  @ValueSource(strings = {"xxxxxx", "x3xxxx"})
  void aThudIsToldOnceWhetherOrNotAnotherStringRings(String ringing) {
    Playing playing = ringing.contains("3") ? Playing.chord(ringing) : new Playing();
    assertThat(deadTimes(playing.ring(2).with(thud(0.15)).audio, Instrument.GUITAR))
        .singleElement()
        .satisfies(time -> assertThat(time).isCloseTo(AT, within(0.03)));
  }

  @Test
  void aFaintTapAfterAChordIsNoDeadStringAndNorIsAThudOnAPiano() {
    Playing tapped = Playing.chord("x32010");
    tapped.audio = Arrays.copyOf(tapped.audio, 3 * RATE);
    assertThat(deadTimes(tapped.with(thud(0.005)).audio, Instrument.GUITAR)).isEmpty();
    assertThat(deadTimes(thud(0.15), Instrument.PIANO)).isEmpty();
  }

  @Test
  void aNoteAtTheSameMomentCarriesTheWordUnlessItComesTooLate() {
    List<Event> sent = new ArrayList<>();
    DeadStrings dead = new DeadStrings(sent::add);
    dead.plucked(1);
    dead.accept(note(1.01, Technique.PALM_MUTE));
    dead.plucked(2);
    dead.advance(2.5);
    dead.accept(note(2.01, Technique.VIBRATO));
    dead.accept(note(3, Technique.VIBRATO));
    assertThat(sent)
        .containsExactly(note(1.01, Technique.DEAD), new DeadString(2), note(3, Technique.VIBRATO));
  }

  private static Note note(double time, Technique technique) {
    return new Note(time, 0.1, 50, 0, Set.of(technique), null, null, null, null);
  }
}
