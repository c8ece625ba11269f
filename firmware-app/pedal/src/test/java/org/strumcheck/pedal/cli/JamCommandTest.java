package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.testing.JamTake;
import org.strumcheck.pedal.testing.Wav;

class JamCommandTest {
  @TempDir Path folder;

  private final StringWriter errors = new StringWriter();

  private int jam(Path file, Path out, String options) {
    List<String> args = new ArrayList<>(List.of("jam", file.toString(), "--out", out.toString()));
    args.addAll(List.of(options.split(" ")));
    return Main.execute(
        new PrintWriter(new StringWriter()), new PrintWriter(errors), args.toArray(String[]::new));
  }

  @Test
  void writesTheAccompanimentAloneOnTheRecordingsTimeline() throws IOException {
    float[] take = Wav.join(JamTake.play(JamTake.PLAYED), new float[77]);
    Path file = Wav.write(folder.resolve("take.wav"), take, JamTake.RATE);
    Path out = folder.resolve("out.wav");

    assertThat(jam(file, out, "--tempo 100 --bars 2")).isZero();

    float[] output = AudioFile.readAll(out).samples();
    assertThat(output.length).isEqualTo(take.length);
    assertThat(JamTake.heard(output, 0, 9)).isEqualTo(JamTake.ANSWERED);
  }

  @ParameterizedTest
  @CsvSource({
    "take.wav, out.wav, --tempo 0 --bars 2, 2, 30 to 240",
    "take.wav, out.wav, --tempo NaN --bars 2, 2, 30 to 240",
    "take.wav, out.wav, --tempo 90, 2, --bars N",
    "take.wav, out.wav, --tempo 60 --bars 17, 2, longest loop is 64 s",
    "take.wav, out.wav, --tempo 90 --bars 3 --chords C|G, 2, --chords has 2",
    "take.wav, take.wav, --tempo 90 --bars 2, 2, overwrite",
    "gone.wav, out.wav, --tempo 90 --bars 2, 1, gone.wav: there is no such file",
    "take.wav, no/out.wav, --tempo 90 --bars 2, 1, out.wav: its folder does not exist"
  })
  void aMistakeIsNamedAndLeavesNoFile(
      String file, String out, String options, int status, String cause) throws IOException {
    Path take = Wav.write(folder.resolve("take.wav"), new float[100], JamTake.RATE);

    assertThat(jam(folder.resolve(file), folder.resolve(out), options)).isEqualTo(status);
    assertThat(errors.toString()).contains(cause);
    assertThat(folder.toFile().listFiles()).containsExactly(take.toFile());
  }
}
