package org.strumcheck.pedal.jam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.timing.Sound;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.testing.JamTake;
import org.strumcheck.pedal.testing.Wav;

class LooperTest {
  private static final int RATE = JamTake.RATE;
  private static final int BAR = JamTake.BAR;

  private static Loop loop(String chords) {
    return new Loop(Form.of(100, 4, Progression.parse(chords), Fretboard.STANDARD), RATE);
  }

  private static float[] answer(Loop loop, float[] input) {
    Rendering jam = new Rendering(loop, ListenerSettings.DEFAULTS, 0);
    float[] output = new float[input.length];
    for (int at = 0; at < input.length; at += 240) {
      System.arraycopy(
          jam.answer(Arrays.copyOfRange(input, at, at + 240), 240), 0, output, at, 240);
    }
    return output;
  }

  private static List<Stroke> judge(float[] sound, String chord) {
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(RATE, ListenerSettings.DEFAULTS, events::add);
    listener.setTarget(Target.parse(chord));
    listener.hear(Wav.join(new float[RATE / 4], sound), 0, RATE / 4 + sound.length);
    listener.finish();
    return events.stream().filter(Stroke.class::isInstance).map(Stroke.class::cast).toList();
  }

  private static void assertStrummed(float[] bar, String chord) {
    List<Stroke> strokes = judge(bar, chord);
    assertThat(strokes).as(chord).hasSize(4);
    for (int i = 0; i < 4; i++) {
      assertThat(strokes.get(i).judgement().verdict()).as(chord).isEqualTo(Verdict.CORRECT);
      assertThat(strokes.get(i).time()).isCloseTo(0.25 + 0.3 * i, within(0.025));
    }
  }

  @Test
  void oneBarFillsEveryChordOfItsKindAndNoOther() {
    float[] input = Wav.join(JamTake.bar("x35553"), new float[6 * BAR]);
    float[] output = answer(loop("C Am D Bb C Em F"), input);

    assertStrummed(Arrays.copyOfRange(output, 2 * BAR, 3 * BAR), "D");
    assertStrummed(Arrays.copyOfRange(output, 3 * BAR, 4 * BAR), "Bb");
    assertStrummed(Arrays.copyOfRange(output, 4 * BAR, 5 * BAR), "C");
    assertThat(Arrays.copyOfRange(output, 5 * BAR, 6 * BAR - RATE / 50)).containsOnly(0f);
    assertStrummed(Arrays.copyOfRange(output, 6 * BAR, 7 * BAR), "F");
  }

  @ParameterizedTest
  @ValueSource(ints = {-6, -3, -1, 1, 3, 5})
  void theChordJudgePassesAShiftedBar(int semitones) {
    String chord = ChordName.parse("Ebm").transposed(semitones).toString();
    float[] input = Wav.join(JamTake.bar("x68876"), new float[2 * BAR]);

    float[] output = answer(loop("Ebm Ebm " + chord), input);

    assertStrummed(Arrays.copyOfRange(output, 2 * BAR, 3 * BAR), chord);
  }

  @Test
  void aChordLeftRingingDoesNotReplaceTheNextBar() {
    float[] ringing =
        new Strummer(RATE, 1)
            .strum(Shape.parse("xx2210"), Direction.DOWN, 0.008)
            .render(2 * JamTake.BAR_SECONDS);
    float[] first = JamTake.play(List.of(JamTake.CHORDS_1, JamTake.CHORDS_2));
    Loop loop = new Loop(new Form(100, 4, 2, List.of()), RATE);

    float[] output = answer(loop, Wav.join(first, ringing, new float[2 * BAR]));

    assertThat(JamTake.heard(output, 5 * BAR, 1)).containsExactly(Set.of(JamTake.CHORDS_2));
  }

  @Test
  void barsComeAndGoWithoutAStepAndThoseInARowJoinExactly() {
    float[] steady = new float[BAR + Take.fade(RATE)];
    Arrays.fill(steady, 0.5f);
    Backing backing = new Backing();
    backing.add(new Backing.Bar(BAR, 2 * BAR, Map.of(Part.BASS, new Take(steady, List.of()))));
    backing.add(new Backing.Bar(2 * BAR, 3 * BAR, Map.of(Part.BASS, new Take(steady, List.of()))));
    float[] output = new float[4 * BAR];
    backing.addTo(output, 0, RATE);

    assertThat(IntStream.range(1, output.length))
        .allMatch(i -> Math.abs(output[i] - output[i - 1]) < 0.001);
    assertThat(output[2 * BAR - Take.fade(RATE) / 2]).isCloseTo(0.5f, within(1e-4f));
  }

  @Test
  void theLimiterTurnsDownWhatIsLoudWithoutFlatteningIt() {
    Sound limited =
        new Limiter(
            (block, from, rate) -> {
              for (int i = 0; i < block.length; i++) {
                block[i] += (float) ((from + i < RATE ? 0.5 : 4) * Math.sin((from + i) * 0.03));
              }
            });
    for (int from = 0; from < 2 * RATE; from += 100) {
      float[] block = new float[100];
      limited.addTo(block, from, RATE);
      for (int i = 0; i < block.length; i++) {
        assertThat(Math.abs(block[i])).isLessThan(Limiter.CEILING + 1e-4f);
      }
      if (Math.abs(from - RATE) > RATE / 50) {
        double size = from < RATE ? 0.5 : Limiter.CEILING;
        assertThat((double) block[0]).isCloseTo(size * Math.sin(from * 0.03), within(0.02));
      }
    }
  }

  @Test
  void aBarWithLostSamplesIsNotKept() {
    Tape tape = new Tape(1000);
    tape.pass(new float[100], 0, 100, 0, RATE);
    tape.pass(new float[100], 0, 100, 150, RATE);

    assertThat(tape.copy(50, 200, List.of())).isNull();
    assertThat(tape.copy(150, 250, List.of())).isNotNull();
  }

  @Test
  void aLongSongKeepsOneBarForEachChord() {
    Loop loop = loop("C Am ".repeat(100)).with(Part.CHORDS, 198, new Take(new float[1], List.of()));

    assertThat(loop.form().slot(198, RATE)).isZero();
    assertThat(loop.filled(Part.CHORDS)).isEqualTo(100);
  }
}
