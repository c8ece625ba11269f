package org.strumcheck.pedal.audio.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An independent writer and reader of audio files. One run does many, as it is slow to start. */
final class Ffmpeg {
  private Ffmpeg() {}

  /** Each output has its options, which are split at spaces. */
  static void convert(List<Path> inputs, Map<Path, String> outputs) throws Exception {
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error"));
    inputs.forEach(input -> command.addAll(List.of("-i", input.toString())));
    outputs.forEach(
        (output, options) -> {
          command.addAll(List.of(options.split(" ", -1)));
          command.add(output.toString());
        });
    Process ffmpeg = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(ffmpeg.getInputStream().readAllBytes(), UTF_8);
    assertThat(ffmpeg.waitFor()).as(said).isZero();
  }
}
