package org.strumcheck.pedal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.strumcheck.pedal.testing.Parsing.endsInResultOrRefusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.statistics.StatisticsReport;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.network.BootFile;
import org.strumcheck.pedal.panel.WiringSettings;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.song.SongSheet;
import org.strumcheck.pedal.testing.Mangled;
import org.strumcheck.pedal.update.Release;

/** Any input gets a result or a refusal in words, without hanging or taking much memory. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
@StatisticsReport(onFailureOnly = true)
class MangledFilesTest {
  private static final Path RELEASED = Path.of("src/test/released");

  private static final List<String> SHEETS =
      List.of(
          """
          {title: Żal}
          {capo: 2}
          {tempo: 90}
          {time: 3/4}
          {transpose: 2}
          {define: F base-fret 1 frets x x 3 2 1 1}
          {soc}
          [C]La la [G/B]la, [F]la [Am7]la
          {eoc}
          {chorus}
          """,
          """
          Capo 3
          G 320003
          [Intro] | G . . | D/F# Em | x2
          Verse 1:
          [ch]G[/ch]\t   <b>Cadd9</b>    D (x2)
          La la &amp; la &#233; la
          e|--0--2--|
          Chorus
          |: Am H7 | % :| N.C.
          Repeat verse 1
          """,
          "<song><title>La</title><lyrics>[V1]\n.Do   Sol7  Lam\n la la la la\n</lyrics></song>",
          SongSheet.read("Verse:\n[C]La [G]la\n| Am F | G |".getBytes(UTF_8), Set.of())
              .song()
              .toString());

  private final Path file;

  MangledFilesTest() throws IOException {
    file = Files.createTempFile("mangled", "");
  }

  @AfterProperty
  void deleteTheFile() throws IOException {
    Files.delete(file);
  }

  private static <T> T oneOf(List<T> choices, long seed) {
    return choices.get(Math.floorMod(seed, choices.size()));
  }

  @Property(seed = "19", tries = 400)
  void songSheets(@ForAll long seed) {
    byte[] bytes = Mangled.copyOf(oneOf(SHEETS, seed).getBytes(UTF_8), 10_000, seed);
    // The shortest lines cost the reader 17 kB of garbage a byte.
    endsInResultOrRefusal(
        IllegalArgumentException.class,
        32 + bytes.length / 50,
        () -> {
          Song song = SongSheet.read(bytes, Set.of()).song();
          assertThatCode(() -> assertThat(Song.parse(song.toString())).isEqualTo(song))
              .doesNotThrowAnyException();
        });
  }

  @Property(seed = "19", tries = 500)
  void strumPatterns(@ForAll long seed) {
    String good =
        oneOf(List.of("3/4 D-DUDU", "D-DU -UDU | D-X- D-DU", "6/8 D-UD-U", "swing D-DUD-DU"), seed);
    String text = new String(Mangled.copyOf(good.getBytes(UTF_8), 256 * 1024, seed), UTF_8);
    endsInResultOrRefusal(
        IllegalArgumentException.class,
        64,
        () -> {
          StrumPattern pattern = StrumPattern.parse(text);
          assertThat(StrumPattern.parse(pattern.toString())).isEqualTo(pattern);
        });
  }

  @Property(seed = "19", tries = 300)
  void bootFiles(@ForAll long seed) throws IOException {
    String good =
        Files.readString(RELEASED.resolve("strumcheck.txt"))
            + "country: de\nhost_name = amp.local\npin_left = GPIO 6\npin_right = 5\n"
            + "ssh_key = ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI"
            + "A".repeat(43);
    String text = new String(Mangled.copyOf(good.getBytes(UTF_8), 120_000, seed), UTF_8);
    endsInResultOrRefusal(
        IllegalArgumentException.class,
        128,
        () ->
            assertThat(new BootFile(text, WiringSettings.GROUP).preset().mistakes())
                .allMatch(mistake -> mistake.matches("(?s)line [1-9]\\d*: .+ .+")));
  }

  @Property(seed = "19", tries = 800)
  void wavAndAiffHeaders(@ForAll long seed) throws IOException {
    AudioFormat format = new AudioFormat(48_000, oneOf(List.of(8, 16, 24), seed), 2, true, true);
    byte[] samples = new byte[4 * format.getFrameSize()];
    ByteArrayOutputStream good = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(samples), format, 4),
        oneOf(List.of(AudioFileFormat.Type.WAVE, AudioFileFormat.Type.AIFF), seed),
        good);
    Files.write(file, Mangled.copyOf(good.toByteArray(), 100_000, seed));
    endsInResultOrRefusal(
        AudioException.class,
        16,
        () -> {
          try (AudioFile audio = AudioFile.openForListening(file, InputChoice.LOUDEST_CHANNEL)) {
            float[] block = new float[4096];
            long heard = 0;
            for (int count = audio.read(block); count > 0; count = audio.read(block)) {
              heard += count;
              // A low rate is doubled.
              assertThat(heard).isLessThanOrEqualTo(2 * Files.size(file));
            }
          }
        });
  }

  @Property(seed = "19", tries = 400)
  void releases(@ForAll long seed) throws IOException {
    byte[] good = Files.readAllBytes(RELEASED.resolve("release.zip"));
    Files.write(file, Mangled.copyOf(good, 100_000, seed));
    endsInResultOrRefusal(
        IllegalArgumentException.class,
        16,
        () -> assertThat(Release.verify(file, RELEASED.resolve("release.pub"))).isEqualTo("0.1.0"));
  }
}
