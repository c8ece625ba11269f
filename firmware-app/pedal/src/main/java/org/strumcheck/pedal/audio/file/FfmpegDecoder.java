package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.strumcheck.pedal.audio.AudioException;

/** What phones record, through an ffmpeg that streams it back as WAV. */
final class FfmpegDecoder implements Decoder {
  static final String PROGRAM = "ffmpeg";

  /** A kind of file, by the name that players know and the name of ffmpeg's reader for it. */
  record Container(String name, String demuxer) {}

  private final Container container;
  private final Process ffmpeg;
  private final Decoder wav;

  FfmpegDecoder(String program, Path file, Container container) throws AudioException {
    this.container = container;
    try {
      ffmpeg =
          new ProcessBuilder(command(program, file, container))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      throw new AudioException(
          container.name()
              + " needs ffmpeg. Install it (sudo apt install ffmpeg), or save the recording as"
              + " WAV, FLAC or MP3",
          e);
    }
    try {
      BufferedInputStream output = new BufferedInputStream(ffmpeg.getInputStream());
      wav = WavHeader.open(output, Long.MAX_VALUE, ByteOrder.LITTLE_ENDIAN, Trailer.UNSEEN);
    } catch (IOException e) {
      ffmpeg.destroyForcibly();
      throw new AudioException(
          "this " + container.name() + " file is damaged, is cut short or has no audio", e);
    }
  }

  /**
   * The reader is named and only files are allowed, so no content can pass for a playlist or reach
   * the network. With "file:" in front, no name can pass for an option or an address.
   */
  private static List<String> command(String program, Path file, Container container) {
    List<String> words = new ArrayList<>(List.of(program, "-nostdin", "-threads", "1"));
    words.addAll(List.of("-protocol_whitelist", "file", "-f", container.demuxer()));
    words.addAll(List.of("-i", "file:" + file.toAbsolutePath()));
    words.addAll(List.of("-map", "0:a:0", "-c:a", "pcm_f32le", "-f", "wav", "pipe:1"));
    return words;
  }

  @Override
  public int sampleRate() {
    return wav.sampleRate();
  }

  @Override
  public int channels() {
    return wav.channels();
  }

  @Override
  public OptionalLong frames() {
    return OptionalLong.empty();
  }

  @Override
  public int read(float[] interleaved, int wanted) throws IOException {
    int count = wav.read(interleaved, wanted);
    if (count == 0 && ffmpeg.onExit().join().exitValue() != 0) {
      throw new AudioException(
          "ffmpeg could not read this " + container.name() + " file to its end");
    }
    return count;
  }

  @Override
  public void close() {
    ffmpeg.destroyForcibly();
  }
}
