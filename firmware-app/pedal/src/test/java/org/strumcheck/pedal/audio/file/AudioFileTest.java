package org.strumcheck.pedal.audio.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.strumcheck.pedal.audio.file.WavBytes.FLOAT;
import static org.strumcheck.pedal.audio.file.WavBytes.INTEGER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.AudioException;

class AudioFileTest {
  private static final float[] SAMPLES = {0.5f, -0.25f, 0, -1, 0.125f, 0.75f};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,1,false", "1,2,false", "1,3,true", "1,4,false", "3,4,true", "3,8,false"})
  void readsEverySampleFormatWhateverTheName(int tag, int width, boolean extensible)
      throws IOException {
    Recording read = read(new WavBytes("RIFF").format(tag, 1, width, extensible).data(SAMPLES));

    assertThat(read.samples()).isEqualTo(SAMPLES);
    assertThat(read.sampleRate()).isEqualTo(48_000);
  }

  @Test
  void skipsOtherChunksAndTheirPadding() throws IOException {
    WavBytes wav = new WavBytes("RIFF").chunk("JUNK", 7).longs(-1).format(INTEGER, 1, 2, false);

    assertThat(read(wav.data(SAMPLES).chunk("LIST", 8).longs(-1)).samples()).isEqualTo(SAMPLES);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, Integer.MAX_VALUE})
  void readsToTheEndWhenTheHeaderWasNeverFinalised(int size) throws IOException {
    WavBytes wav = new WavBytes("RIFF").format(INTEGER, 1, 2, false).chunk("data", size);

    assertThat(read(wav.samples(SAMPLES)).samples()).isEqualTo(SAMPLES);
  }

  @Test
  void readsToTheEndWhenTheHeaderCountsOnlyTheFirstBlock() throws IOException {
    float[] later = new float[1000];
    Arrays.fill(later, 0.25f);
    WavBytes wav = new WavBytes("RIFF").format(INTEGER, 1, 2, false).data(SAMPLES);

    assertThat(read(wav.samples(later)).samples()).hasSize(1006).endsWith(0.25f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LIST", "id3 ", "_PMX", "ID3\4"})
  void longChunksAndTagsAfterTheSamplesAreNotHeard(String name) throws IOException {
    WavBytes wav = new WavBytes("RIFF").format(INTEGER, 1, 2, false).data(SAMPLES);

    assertThat(read(wav.chunk(name, 8000).longs(new long[1000])).samples()).isEqualTo(SAMPLES);
  }

  @Test
  void anOffsetOnTheEmptyChannelIsNotTakenForTheGuitar() throws IOException {
    WavBytes wav = new WavBytes("RIFF").format(FLOAT, 2, 4, false);
    wav.data(0.1f, 0, 0.1f, 0.01f, 0.1f, -0.01f);

    assertThat(read(wav).samples()).endsWith(0.01f, -0.01f);
  }

  @Test
  void saysWhatToDoWithADeviceOrANameThatIsNotUnicode() {
    assertThatThrownBy(() -> AudioFile.open(Path.of("/dev/null")))
        .hasMessageContaining("save the recording as a file");
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    assertThatThrownBy(() -> AudioFile.open(folder.resolve("\uFFFDtude.wav")))
        .hasMessageContaining("not UTF-8; rename it");
  }

  @Test
  void takesTheLengthOfRf64FromItsOwnChunk() throws IOException {
    WavBytes wav = new WavBytes("RF64").chunk("ds64", 24).longs(0, 12, 6);
    wav.format(INTEGER, 1, 2, false).chunk("data", -1).samples(SAMPLES).chunk("LIST", 0);

    assertThat(read(wav).samples()).isEqualTo(SAMPLES);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "0,1", "1,-1"})
  void hearsTheGuitarOnEitherSideOrInOppositePhase(float left, float right) throws IOException {
    WavBytes wav = new WavBytes("RIFF").format(FLOAT, 2, 4, false);
    wav.data(0, 0, 0.5f * left, 0.5f * right, -0.25f * left, -0.25f * right);

    assertThat(read(wav).samples()).containsExactly(0, 0.5f, -0.25f);
  }

  @Test
  void turnsWhatIsNotNumberIntoSilence() throws IOException {
    WavBytes wav = new WavBytes("RIFF").format(FLOAT, 1, 4, false);

    assertThat(read(wav.data(Float.NaN, 0.5f)).samples()).containsExactly(0, 0.5f);
  }

  @ParameterizedTest
  @CsvSource({"2,0", "2,8", "3,0", "3,8"})
  void readsFlacExactlyAsTheWavThatMadeIt(int width, int level) throws Exception {
    byte[] wav = strum(width);

    assertThat(read(flac(wav, level)).samples()).isEqualTo(read(wav).samples());
  }

  @Test
  void saysWhenFlacIsCutShortOrDamaged() throws Exception {
    byte[] flac = flac(strum(2), 5);
    byte[] half = Arrays.copyOf(flac, flac.length / 2);
    flac[flac.length / 2] ^= 1;

    assertThatThrownBy(() -> read(half)).hasMessageContaining("cut short at 0.");
    assertThatThrownBy(() -> read(flac)).hasMessageContaining("damaged at 0.");
  }

  @ParameterizedTest
  @CsvSource({
    "'',the file is empty",
    "just some words,not a WAV",
    "OggS........,Ogg file is damaged",
    "RIFF....WAVEfm,cut short",
    "FORM....AIFFCO,cut short",
    "ID3,cut short",
    "fLaC.,FLAC header"
  })
  void namesTheCauseOfRefusal(String content, String cause) {
    assertThatThrownBy(() -> read(content.getBytes(ISO_8859_1))).hasMessageContaining(cause);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void meetsAnyDamageWithAudioOrClearRefusal() throws Exception {
    Random random = new Random(1);
    for (byte[] sound : new byte[][] {strum(2), flac(strum(2), 5)}) {
      for (int trial = 0; trial < 300; trial++) {
        byte[] damaged = Arrays.copyOf(sound, 1 + random.nextInt(6000));
        for (int hit = 0; hit < 3; hit++) {
          damaged[random.nextInt(Math.min(damaged.length, 120))] = (byte) random.nextInt();
        }
        Throwable thrown = catchThrowable(() -> read(damaged));
        if (thrown != null) {
          assertThat(thrown).isInstanceOf(AudioException.class);
        }
      }
    }
  }

  /** Hiss in the low bits makes the encoder use its widest codes, as real 24-bit takes do. */
  private static byte[] strum(int width) {
    float[] mono =
        new Strummer(48_000, 1).strum(Shape.parse("x32010"), Direction.DOWN, 0.01).render(0.5);
    Random hiss = new Random(1);
    float[] stereo = new float[2 * mono.length];
    for (int i = 0; i < stereo.length; i++) {
      stereo[i] = mono[i / 2] * (i % 2 == 0 ? 0.9f : 1) + 0.02f * (float) hiss.nextGaussian();
    }
    return new WavBytes("RIFF").format(INTEGER, 2, width, false).data(stereo).toArray();
  }

  private byte[] flac(byte[] wav, int level) throws Exception {
    Path source = Files.write(folder.resolve("take.wav"), wav);
    String[] command = {
      "flac", "--totally-silent", "--no-padding", "-cf" + level, source.toString()
    };
    return new ProcessBuilder(command).start().getInputStream().readAllBytes();
  }

  private Recording read(WavBytes wav) throws IOException {
    return read(wav.toArray());
  }

  private Recording read(byte[] content) throws IOException {
    return AudioFile.readAll(Files.write(folder.resolve("take.mp3"), content));
  }
}
