package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;

class ModesTest {
  private static final String[] WALK = {"0xxxxx", "3xxxxx", "x0xxxx", "x2xxxx"};
  private static final String[] TUNE = {"xxxxx5", "xxxx8x", "xxxx5x", "xxx7xx"};
  private static final String[] LOW_RUN =
      "x0xxxx x2xxxx x3xxxx xx0xxx x3xxxx x2xxxx x0xxxx 3xxxxx x0xxxx x2xxxx".split(" ", -1);
  private static final String[] COMP = {"x32010", "320003", "x02210", "022000"};

  private final List<ModeChunk> chunks = new ArrayList<>();
  private final Playing playing = new Playing();
  private final Listener listener =
      new Listener(
          Playing.RATE,
          ListenerSettings.DEFAULTS,
          event -> {
            if (event instanceof ModeChunk chunk) {
              chunks.add(chunk);
            }
          });

  /** A bar lasts two seconds. */
  private void bar(String... shapes) {
    for (String shape : shapes) {
      playing.guitar.damp();
      playing.strum(shape, Direction.DOWN, 0.01, 2.0 / shapes.length);
    }
  }

  /** The mode of each bar, as known 5 ms after its end. */
  private List<Mode> modes() {
    listener.setModeChunks(2, Playing.LEAD);
    listener.hear(playing.audio, 0, playing.audio.length);
    listener.hear(new float[Playing.RATE / 200], 0, Playing.RATE / 200);
    return chunks.stream().skip(1).map(ModeChunk::mode).toList();
  }

  @ParameterizedTest
  @EnumSource(ModeEngine.class)
  void eachBarGetsItsModeAsItEnds(ModeEngine engine) {
    listener.configure(ListenerSettings.DEFAULTS.withModeEngine(engine));
    bar(COMP);
    bar(WALK);
    bar(TUNE);
    bar(COMP);
    assertThat(modes()).containsExactly(Mode.CHORDS, Mode.BASS, Mode.MELODY, Mode.CHORDS);
    assertThat(chunks.get(0)).isEqualTo(new ModeChunk(0, Playing.LEAD, Mode.SILENCE));
  }

  @ParameterizedTest
  @EnumSource(ModeEngine.class)
  void bassNotesAndChordsByTurnsAreBossa(ModeEngine engine) {
    listener.configure(ListenerSettings.DEFAULTS.withModeEngine(engine));
    bar("x0xxxx", "xx2210", "0xxxxx", "xx2210");
    assertThat(modes()).containsExactly(Mode.BOSSA);
  }

  @Test
  void aChordThatRingsOnInOneNoteStaysChords() {
    bar("x32010");
    playing.ring(2);
    float[] survivor = new float[playing.audio.length];
    for (int i = Playing.RATE / 2; i < survivor.length; i++) {
      survivor[i] = (float) (0.03 * Math.sin(2 * Math.PI * 329.6 * i / Playing.RATE));
    }
    playing.with(survivor);
    assertThat(modes()).containsExactly(Mode.CHORDS, Mode.CHORDS);
  }

  @Test
  void aSoloThatStaysLowIsMelodyUntilItSettlesIntoAPulse() {
    bar(TUNE);
    bar(LOW_RUN);
    bar(LOW_RUN);
    bar(LOW_RUN);
    bar(WALK);
    bar(WALK);
    List<Mode> modes = modes();
    assertThat(modes.subList(0, 4)).containsOnly(Mode.MELODY);
    assertThat(modes).endsWith(Mode.BASS);
  }

  @Test
  void aSoloInDoubleStopsIsMelody() {
    bar(TUNE);
    bar("xxx55x", "xxx77x", "xxxx88", "xxxx55");
    bar("xxxx55", "xxxxx8", "xxx77x", "xxx5xx");
    assertThat(modes()).containsExactly(Mode.MELODY, Mode.MELODY, Mode.MELODY);
  }

  @Test
  void steadyNoiseIsSilence() {
    Random random = new Random(1);
    playing.ring(6);
    for (int i = 0; i < playing.audio.length; i++) {
      playing.audio[i] = (float) (0.05 * random.nextGaussian());
    }
    assertThat(modes()).containsExactly(Mode.SILENCE, Mode.SILENCE, Mode.SILENCE);
  }

  @Test
  void chunksStayConsecutiveThroughGapsAndChangesOfLength() {
    listener.hear(new float[Playing.RATE * 4], 0, Playing.RATE * 4);
    assertThat(chunks).extracting(ModeChunk::end).containsExactly(1.5, 3.0);
    listener.setModeChunks(1.7, 3.9);
    listener.samplesLost(3600L * Playing.RATE);
    listener.hear(new float[Playing.RATE], 0, Playing.RATE);
    listener.finish();
    assertThat(chunks.get(2).end()).isCloseTo(3.9, within(1e-9));
    assertThat(chunks.get(chunks.size() - 1).end()).isCloseTo(3605, within(0.05));
    for (int i = 1; i < chunks.size(); i++) {
      assertThat(chunks.get(i).time()).isEqualTo(chunks.get(i - 1).end());
    }
  }

  @Test
  void anImpossibleChunkIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> listener.setModeChunks(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> listener.setModeChunks(2, Double.NaN));
  }
}
