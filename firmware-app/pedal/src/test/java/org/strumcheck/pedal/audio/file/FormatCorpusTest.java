package org.strumcheck.pedal.audio.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The test files of SciPy, hound, claxon and go-audio. */
@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class FormatCorpusTest {
  private static final String RAMP = "scipy-test-8000Hz-le-3ch-5S-";

  /** Files that ffmpeg misreads or refuses, and SciPy's plainer copy of each one's signal. */
  private static final Map<String, String> TWINS =
      Map.of(
          "scipy-test-8000Hz-be-3ch-5S-24bit.wav",
          RAMP + "24bit.wav",
          "scipy-test-44100Hz-2ch-32bit-float-be.wav",
          "scipy-test-44100Hz-2ch-32bit-float-le.wav",
          "scipy-test-44100Hz-be-1ch-4bytes.wav",
          "scipy-test-44100Hz-le-1ch-4bytes.wav",
          RAMP + "36bit.wav",
          RAMP + "64bit.wav",
          RAMP + "45bit.wav",
          RAMP + "64bit.wav",
          RAMP + "53bit.wav",
          RAMP + "64bit.wav");

  private static final List<String> PADDED =
      List.of(
          "hound-pcmwaveformat-24bit-4byte-48kHz-stereo.wav",
          "hound-waveformatextensible-24bit-4byte-48kHz-stereo.wav");

  private final Path formats = Path.of(System.getenv("STRUMCHECK_CORPUS"), "formats");

  @Test
  void everySampleIsAsFfmpegReadsIt(@TempDir Path folder) throws Exception {
    List<Path> files;
    try (Stream<Path> all = Files.list(formats)) {
      files = all.filter(file -> !beyondFfmpeg(file.getFileName().toString())).toList();
    }
    Map<Path, String> outputs = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      outputs.put(folder.resolve(files.get(i).getFileName()), "-map " + i + ":a -f f32be");
    }
    Ffmpeg.convert(files, outputs);

    for (Path file : files) {
      byte[] raw = Files.readAllBytes(folder.resolve(file.getFileName()));
      float[] expected = new float[raw.length / Float.BYTES];
      ByteBuffer.wrap(raw).asFloatBuffer().get(expected);
      assertHolds(file, expected);
    }
    assertThat(files).isNotEmpty();
  }

  /** These are the values that hound's own tests give. */
  @Test
  void paddedSamplesAreAsTheirAuthorsWroteThem() throws IOException {
    for (String name : PADDED) {
      assertThat(samples(formats.resolve(name)))
          .containsExactly(
              -96 / 0x1p23f, 23_052 / 0x1p23f, 8_388_607 / 0x1p23f, -8_360_672 / 0x1p23f);
    }
  }

  @Test
  void bigEndianAndOddWidthFilesEqualTheirTwins() throws IOException {
    for (Map.Entry<String, String> twins : TWINS.entrySet()) {
      assertHolds(formats.resolve(twins.getKey()), samples(formats.resolve(twins.getValue())));
    }
  }

  private static void assertHolds(Path file, float[] expected) throws IOException {
    float[] read = samples(file);
    assertThat(read).as("%s", file).hasSameSizeAs(expected);
    double worst = 0;
    for (int i = 0; i < read.length; i++) {
      worst = Math.max(worst, Math.abs(read[i] - expected[i]));
    }
    assertThat(worst).as("%s", file).isLessThan(1e-6);
  }

  private static boolean beyondFfmpeg(String name) {
    return PADDED.contains(name) || TWINS.containsKey(name);
  }

  private static float[] samples(Path file) throws IOException {
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Decoder decoder = FileFormats.open(file, in);
      FloatBuffer all = FloatBuffer.allocate(1 << 17);
      float[] block = new float[100 * decoder.channels()];
      for (int count = decoder.read(block, 100); count > 0; count = decoder.read(block, 100)) {
        all.put(block, 0, count * decoder.channels());
      }
      float[] samples = new float[all.position()];
      all.get(0, samples);
      return samples;
    }
  }
}
