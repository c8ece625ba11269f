package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.strumcheck.engine.Listener;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.ChannelPicker;
import org.strumcheck.pedal.audio.InputChoice;

/**
 * A recording as a stream of mono samples with full scale at 1. Of several channels the loudest is
 * followed, unless one is chosen. Memory does not grow with the file's length.
 */
public final class AudioFile implements Closeable {
  private static final int MOST_CHANNELS = 64;
  private static final int LOWEST_RATE = Listener.LOWEST_RATE / 2;
  private static final int BLOCK_FRAMES = 4096;

  /** Where the peak of a float file that passes full scale is put. */
  private static final float LOWERED_PEAK = 0.9f;

  private final InputStream in;
  private final Decoder decoder;
  private final int recordedRate;
  private final ChannelPicker picker;
  private final float[] interleaved;
  private final Decoder recorded;
  private float gain = 1;

  private AudioFile(InputStream in, Decoder recorded, int channel, boolean forListening)
      throws AudioException {
    int channels = recorded.channels();
    recordedRate = recorded.sampleRate();
    if (recordedRate <= 0) {
      throw new AudioException("the header is damaged: it gives no sample rate");
    }
    if (forListening && (recordedRate < LOWEST_RATE || recordedRate > Listener.HIGHEST_RATE)) {
      throw new AudioException(
          "its sample rate is %d Hz; it must be from %d to %d Hz"
              .formatted(recordedRate, LOWEST_RATE, Listener.HIGHEST_RATE));
    }
    if (channels > MOST_CHANNELS) {
      throw new AudioException("it has " + channels + " channels; the limit is " + MOST_CHANNELS);
    }
    if (channel < InputChoice.LOUDEST_CHANNEL || channel > channels) {
      throw new AudioException("there is no channel " + channel + ": it has " + channels);
    }
    this.in = in;
    this.recorded = recorded;
    decoder =
        forListening && recordedRate < Listener.LOWEST_RATE ? new DoubledRate(recorded) : recorded;
    picker = new ChannelPicker(decoder.sampleRate(), channels, channel);
    interleaved = new float[BLOCK_FRAMES * channels];
  }

  public static AudioFile open(Path file) throws IOException {
    return open(file, InputChoice.LOUDEST_CHANNEL, false);
  }

  private static AudioFile open(Path file, int channel, boolean forListening) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new AudioException(whyNotAFile(file));
    }
    if (!Files.isReadable(file)) {
      throw new AudioException("there is no permission to read it");
    }
    BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file));
    Decoder decoder = null;
    try {
      decoder = FileFormats.open(file, in);
      return new AudioFile(in, decoder, channel, forListening);
    } catch (IOException | RuntimeException e) {
      if (decoder != null) {
        decoder.close();
      }
      in.close();
      throw e;
    }
  }

  private static String whyNotAFile(Path file) {
    if (Files.isDirectory(file)) {
      return "this is a folder";
    }
    if (Files.exists(file)) {
      return "this is a pipe or a device; save the recording as a file first";
    }
    // Java has put this mark for the bytes that it could not decode, and so names another file.
    return file.toString().contains("\uFFFD")
        ? "its name is not UTF-8; rename it"
        : "there is no such file";
  }

  /** Opens a channel, counted from 1, at a rate that the listener accepts. */
  public static AudioFile openForListening(Path file, int channel) throws IOException {
    AudioFile audio = open(file, channel, true);
    if (audio.recorded.hasHeadroom()) {
      audio.gain = gainFor(file);
    }
    return audio;
  }

  /** The listener takes full scale for clipping, which in a float file it need not be. */
  private static float gainFor(Path file) {
    try (AudioFile whole = open(file)) {
      float peak = whole.recorded.peakUpTo(Float.POSITIVE_INFINITY);
      return peak > 1 ? LOWERED_PEAK / peak : 1;
    } catch (IOException e) {
      return 1; // The damage is reported when the listener comes to it.
    }
  }

  /** Reads a whole file into memory. */
  public static Recording readAll(Path file) throws IOException {
    try (AudioFile audio = open(file)) {
      float[] block = new float[BLOCK_FRAMES];
      float[] samples = new float[BLOCK_FRAMES];
      int length = 0;
      for (int count = audio.read(block); count > 0; count = audio.read(block)) {
        if (length + count > samples.length) {
          samples = Arrays.copyOf(samples, 2 * samples.length);
        }
        System.arraycopy(block, 0, samples, length, count);
        length += count;
      }
      return new Recording(Arrays.copyOf(samples, length), audio.sampleRate());
    }
  }

  public int sampleRate() {
    return decoder.sampleRate();
  }

  /** What the player should know of how the file is being read. */
  public Optional<String> caution() {
    Optional<String> narrow =
        recordedRate == sampleRate()
            ? Optional.empty()
            : Optional.of(
                "recorded at %d Hz, it holds nothing above %d Hz, so results are less sure"
                    .formatted(recordedRate, recordedRate / 2));
    return Stream.concat(recorded.caution().stream(), narrow.stream())
        .reduce((one, other) -> one + "; " + other);
  }

  /** The length in samples; empty where the file does not state it. */
  public OptionalLong length() {
    return decoder.frames();
  }

  /** Fills the start of a block, and returns how many samples it got; 0 at the end. */
  public int read(float[] block) throws IOException {
    int count = decoder.read(interleaved, Math.min(block.length, BLOCK_FRAMES));
    picker.pick(interleaved, count, block);
    for (int i = 0; gain != 1 && i < count; i++) {
      block[i] *= gain;
    }
    return count;
  }

  public int channels() {
    return decoder.channels();
  }

  public int channel() {
    return picker.channel();
  }

  @Override
  public void close() throws IOException {
    decoder.close();
    in.close();
  }
}
