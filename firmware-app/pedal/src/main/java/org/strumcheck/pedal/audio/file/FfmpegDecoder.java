package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.strumcheck.pedal.audio.AudioException;

/** What phones, cameras and recorders make, through an ffmpeg that streams it back as WAV. */
final class FfmpegDecoder implements Decoder {
  static final String PROGRAM = "ffmpeg";

  /** A track that never reaches -50 dBFS holds only an unused input's noise. */
  private static final float SOUND = 3e-3f;

  private static final int MOST_TRACKS = 16;

  /** Not the lossy ones, which overshoot full scale just where a recording was clipped. */
  private static final String FLOAT_CODECS = "pcm_f.*|wavpack";

  /** A kind of file, by the name that players know and ffmpeg's readers for it, with commas. */
  record Container(String name, String demuxers) {}

  private final Container container;
  private final Process ffmpeg;
  private final Decoder wav;
  private final List<String> codecs;
  private final int track;

  /** Of several audio tracks it takes the first with sound, or else the least quiet. */
  static Decoder open(String program, Path file, Container container) throws AudioException {
    FfmpegDecoder first = new FfmpegDecoder(program, file, container, 0);
    if (first.codecs.size() < 2) {
      return first;
    }
    int best = 0;
    float loudest = first.peakThenClose();
    for (int track = 1;
        track < Math.min(first.codecs.size(), MOST_TRACKS) && loudest <= SOUND;
        track++) {
      float peak = peakOf(program, file, container, track);
      if (peak > loudest) {
        loudest = peak;
        best = track;
      }
    }
    return new FfmpegDecoder(program, file, container, best);
  }

  private static float peakOf(String program, Path file, Container container, int track) {
    try {
      return new FfmpegDecoder(program, file, container, track).peakThenClose();
    } catch (AudioException noCodec) {
      return 0;
    }
  }

  private float peakThenClose() {
    try {
      return peakUpTo(SOUND);
    } catch (IOException damaged) {
      return 0;
    } finally {
      ffmpeg.destroyForcibly();
    }
  }

  private FfmpegDecoder(String program, Path file, Container container, int track)
      throws AudioException {
    this.track = track;
    this.container = container;
    try {
      ffmpeg = new ProcessBuilder(command(program, file, container, track)).start();
    } catch (IOException e) {
      throw new AudioException(
          (container.equals(FileFormats.ANY_OTHER)
                  ? "this is not a WAV, AIFF, FLAC or MP3 recording, so it"
                  : container.name())
              + " needs ffmpeg. Install it (sudo apt install ffmpeg), or save the recording as"
              + " WAV, FLAC or MP3",
          e);
    }
    try {
      codecs = FfmpegLog.audioCodecs(ffmpeg.getErrorStream());
      BufferedInputStream output = new BufferedInputStream(ffmpeg.getInputStream());
      wav = WavHeader.open(output, Long.MAX_VALUE, ByteOrder.LITTLE_ENDIAN, Trailer.UNSEEN);
    } catch (IOException e) {
      ffmpeg.destroyForcibly();
      throw new AudioException(
          container.equals(FileFormats.ANY_OTHER)
              ? "this is not a WAV, FLAC, MP3 or other recording that ffmpeg can read"
              : "this " + container.name() + " file is damaged, is cut short or has no audio",
          e);
    }
  }

  /**
   * The readers are named and only files are allowed, so no content can pass for a playlist or
   * reach the network. With "file:" in front, no name can pass for an option or an address.
   */
  private static List<String> command(String program, Path file, Container container, int track) {
    List<String> words =
        new ArrayList<>(List.of(program, "-nostdin", "-nostats", "-hide_banner", "-threads", "1"));
    String choice = container.demuxers().contains(",") ? "-format_whitelist" : "-f";
    words.addAll(List.of("-protocol_whitelist", "file", choice, container.demuxers()));
    words.addAll(List.of("-i", "file:" + file.toAbsolutePath()));
    words.addAll(List.of("-map", "0:a:" + track, "-c:a", "pcm_f32le", "-f", "wav", "pipe:1"));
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
  public boolean hasHeadroom() {
    return track < codecs.size() && codecs.get(track).matches(FLOAT_CODECS);
  }

  @Override
  public Optional<String> caution() {
    return codecs.size() < 2
        ? Optional.empty()
        : Optional.of(
            "of its %d audio tracks, track %d is heard".formatted(codecs.size(), track + 1));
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
