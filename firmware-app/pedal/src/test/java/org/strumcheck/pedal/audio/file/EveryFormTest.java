package org.strumcheck.pedal.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.pedal.audio.file.WavBytes.FLOAT;
import static org.strumcheck.pedal.audio.file.WavBytes.INTEGER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.json.EventJson;
import org.strumcheck.pedal.testing.Wav;

/** One synthesised performance, saved in every form that people have. */
class EveryFormTest {
  private static final String MP3 = "-f mp3 -b:a 128k";
  private static final String UNTAGGED_MP3 = "-f mp3 -b:a 64k -ar 22050 -id3v2_version 0";
  private static final String M4A = "-f ipod -b:a 128k";
  private static final String AIFF = "-f aiff";
  private static final String AIFC = "-f aiff -c:a pcm_s16le";
  private static final String WAVPACK = "-f wv";
  private static final String MP2 = "-f mp2";
  private static final String ADPCM = "-f wav -c:a adpcm_ima_wav";

  /** Each form is ffmpeg's options for it; above 16 bits its WAV is extensible. */
  private static final List<String> FORMS =
      List.of(
          "-f wav -c:a pcm_u8",
          "-f wav -c:a pcm_s16le",
          "-f wav -c:a pcm_s24le",
          "-f wav -c:a pcm_s32le",
          "-f wav -c:a pcm_f32le",
          "-f wav -c:a pcm_mulaw",
          "-f wav -c:a pcm_alaw",
          "-f wav -rf64 always",
          "-f wav -rf64 auto -metadata title=JUNK-and-LIST",
          "-f wav -ar 8000",
          "-f wav -ar 11025 -af pan=stereo|c1=c0",
          "-f wav -ar 16000",
          "-f wav -ar 44100",
          "-f wav -ar 192000",
          "-f wav -af pan=stereo|c0=c0",
          "-f wav -af pan=stereo|c1=c0",
          "-f wav -af pan=stereo|c0=c0|c1=-1*c0",
          "-f wav -af volume=-30dB",
          AIFF,
          AIFC,
          "-f aiff -c:a pcm_f32be",
          "-f aiff -c:a pcm_mulaw",
          "-f flac -ar 96000",
          MP3,
          "-f mp3 -q:a 2 -ar 44100 -af pan=stereo|c1=c0 -write_id3v1 1 -metadata title=Take",
          UNTAGGED_MP3,
          "-f mp3 -b:a 64k -ar 16000 -ac 2",
          M4A,
          ADPCM,
          "-f aiff -c:a adpcm_ima_qt",
          "-f w64",
          "-f avi -c:a pcm_s16le",
          "-f mpegts -c:a ac3 -mpegts_m2ts_mode 1",
          WAVPACK,
          MP2,
          "-f wav -c:a pcm_f32le -af volume=30dB",
          "-f caf -c:a pcm_f32le -af volume=30dB",
          "-f wv -sample_fmt fltp -af volume=30dB",
          "-f ogg -c:a libvorbis -q:a 5",
          "-f webm -c:a libopus -b:a 128k");

  @TempDir static Path folder;
  private static float[] performance;
  private static List<JsonNode> original;

  @BeforeAll
  static void record() throws Exception {
    Strummer guitar = new Strummer(48_000, 1);
    performance = guitar.render(0.2);
    for (String shape : List.of("022100", "x32010", "022000")) {
      float[] chord = guitar.strum(Shape.parse(shape), Direction.DOWN, 0.012).render(0.6);
      performance = Wav.join(performance, chord);
    }
    WavBytes wav = new WavBytes("RIFF").format(FLOAT, 1, 4, false).data(performance);
    Path master = Files.write(folder.resolve("master.wav"), wav.toArray());
    Map<Path, String> outputs =
        new HashMap<>(
            Map.of(
                folder.resolve("wma"),
                "-f asf -c:a wmav2 -b:a 192k",
                folder.resolve("tracks"),
                "-f matroska -map 0:a -map 0:a -filter:a:0 volume=0 -c:a flac"));
    FORMS.forEach(form -> outputs.put(file(form), form));
    Ffmpeg.convert(List.of(master), outputs);
    original = strokes(master);
    assertThat(original)
        .extracting(stroke -> stroke.path("verdict").asText())
        .containsExactly("correct", "wrong", "wrong");
  }

  static Stream<String> forms() {
    return FORMS.stream();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSameVerdictsAtTheSameTimes(String form) throws IOException {
    assertSoundsTheSame(file(form));
  }

  @Test
  void givesThemWhenTheHeaderWasNeverFinalised() throws IOException {
    WavBytes wav = new WavBytes("RIFF").format(INTEGER, 1, 2, false).chunk("data", 0);

    assertSoundsTheSame(Files.write(folder.resolve("cut"), wav.samples(performance).toArray()));
  }

  @Test
  void givesThemWhenAnAiffHeaderCountsOnlyTheFirstBlock() throws IOException {
    byte[] aiff = Files.readAllBytes(file(AIFF));
    String text = new String(aiff, StandardCharsets.ISO_8859_1);
    ByteBuffer.wrap(aiff)
        .putInt(text.indexOf("COMM") + 10, 1000)
        .putInt(text.indexOf("SSND") + 4, 2008);
    assertSoundsTheSame(Files.write(folder.resolve("stale"), aiff));
  }

  @ParameterizedTest
  @ValueSource(strings = {MP3, UNTAGGED_MP3})
  void anMp3ThatWasCutInMidFrameIsStillRead(String form) throws IOException {
    byte[] mp3 = Files.readAllBytes(file(form));
    Path cut = Files.write(folder.resolve("piece"), Arrays.copyOfRange(mp3, 500, mp3.length));

    assertThat(strokes(cut))
        .extracting(stroke -> stroke.path("verdict").asText())
        .containsExactly("correct", "wrong", "wrong");
  }

  @ParameterizedTest
  @ValueSource(strings = {WAVPACK, MP2})
  void anId3TagDoesNotMakeAnMp3(String form) throws IOException {
    Path tagged =
        Files.writeString(folder.resolve("tagged"), "ID3\3\0\0\0\0\0\12" + "\0".repeat(10));

    assertSoundsTheSame(
        Files.write(tagged, Files.readAllBytes(file(form)), StandardOpenOption.APPEND));
  }

  @Test
  void noiseIsNotTakenForAnMp3() {
    Random random = new Random(1);
    byte[] noise = new byte[Mp3Frames.SEARCH_BYTES];
    for (int trial = 0; trial < 100; trial++) {
      random.nextBytes(noise);
      assertThat(Mp3Frames.first(noise)).isEmpty();
    }
  }

  /** As with /dev/stdin, the name means something else to ffmpeg. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void givesThemUnderANameThatOnlyThisProcessKnows() throws IOException {
    long mainThread = ProcessHandle.current().pid();
    assertSoundsTheSame(Path.of("/proc/self/task/" + mainThread + "/root" + file(M4A)));
  }

  @Test
  void givesThemWhateverTheNameThatFfmpegIsHanded() throws IOException {
    Path odd = folder.resolve("-i concat:a|b 'take' \"1\" $HOME; %03d?#\n.m3u8");

    assertSoundsTheSame(Files.copy(file(M4A), odd));
  }

  @Test
  void saysWhatToDoWithoutFfmpeg() {
    String missing = folder.resolve("no-ffmpeg").toString();
    FfmpegDecoder.Container m4a = new FfmpegDecoder.Container("M4A", "mov");

    assertThatThrownBy(() -> FfmpegDecoder.open(missing, file(M4A), m4a))
        .hasMessageContainingAll("M4A needs ffmpeg", "apt install ffmpeg", "WAV");
  }

  @Test
  void wmaGivesTheSameVerdictsThoughItsCodecShiftsTheTimes() throws IOException {
    assertThat(strokes(folder.resolve("wma")))
        .extracting(stroke -> stroke.path("verdict").asText())
        .containsExactly("correct", "wrong", "wrong");
  }

  @Test
  void readsAmr() throws IOException {
    // Fifty frames of 20 ms, each a byte for 12.2 kbit/s and 31 of speech.
    Path amr =
        Files.writeString(folder.resolve("amr"), "#!AMR\n" + ("<" + "\0".repeat(31)).repeat(50));

    assertThat(AudioFile.readAll(amr).samples()).hasSize(8000);
  }

  @Test
  void takesTheTrackWithSoundAndSaysSo() throws IOException {
    assertSoundsTheSame(folder.resolve("tracks"));
    try (AudioFile audio = AudioFile.open(folder.resolve("tracks"))) {
      assertThat(audio.caution()).contains("of its 2 audio tracks, track 2 is heard");
    }
  }

  @Test
  void aPlaylistIsNotFollowed() throws IOException {
    String text = "ffconcat version 1.0\nfile master.wav\n" + "# padding\n".repeat(1000);
    Path playlist = Files.writeString(folder.resolve("playlist"), text);

    assertThatThrownBy(() -> AudioFile.open(playlist)).hasMessageContaining("not a WAV");
  }

  @ParameterizedTest
  @ValueSource(strings = {AIFF, AIFC, MP3})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anyDamageGivesAudioOrClearRefusal(String form) throws IOException {
    Random random = new Random(1);
    byte[] sound = Files.readAllBytes(file(form));
    for (int trial = 0; trial < 100; trial++) {
      byte[] damaged = Arrays.copyOf(sound, 1 + random.nextInt(2000));
      for (int reach : new int[] {60, 60, 2000}) {
        damaged[random.nextInt(Math.min(damaged.length, reach))] = (byte) random.nextInt();
      }
      Path file = Files.write(folder.resolve("damaged"), damaged);

      assertThat(catchThrowable(() -> AudioFile.readAll(file)))
          .matches(thrown -> thrown == null || thrown instanceof AudioException);
    }
  }

  private static void assertSoundsTheSame(Path file) throws IOException {
    List<JsonNode> heard = strokes(file);
    assertThat(heard).hasSameSizeAs(original);
    for (int i = 0; i < heard.size(); i++) {
      assertThat(heard.get(i).path("verdict")).isEqualTo(original.get(i).path("verdict"));
      assertThat(heard.get(i).path("time").asDouble())
          .isCloseTo(original.get(i).path("time").asDouble(), within(0.015));
    }
  }

  private static Path file(String form) {
    return folder.resolve("take" + FORMS.indexOf(form));
  }

  private static List<JsonNode> strokes(Path file) throws IOException {
    List<JsonNode> events = new ArrayList<>();
    try (AudioFile audio = AudioFile.openForListening(file, InputChoice.LOUDEST_CHANNEL)) {
      Listener listener =
          new Listener(
              audio.sampleRate(),
              ListenerSettings.DEFAULTS,
              event -> EventJson.of(event).ifPresent(events::add));
      listener.setTarget(Shape.parse("022100"));
      float[] block = new float[1001];
      for (int count = audio.read(block); count > 0; count = audio.read(block)) {
        listener.hear(block, 0, count);
      }
      listener.finish();
    }
    return events.stream().filter(event -> event.path("type").asText().equals("stroke")).toList();
  }
}
