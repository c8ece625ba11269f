package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import org.strumcheck.pedal.audio.AudioException;

/** MP3, through JLayer. The format has no checksum, so most damage is heard rather than found. */
final class Mp3Decoder implements Decoder {
  /** A first block with no sound: a marker, flags, and the number of blocks that follow. */
  private static final Pattern SUMMARY = Pattern.compile("(?s)(Xing|Info).{8}");

  private static final int SUMMARY_BYTES = 50;

  /** The samples that LAME and the decoder put in front. Left in, they would make times late. */
  private static final int CODEC_DELAY = 576 + 529;

  private final javazoom.jl.decoder.Decoder mp3 = new javazoom.jl.decoder.Decoder();
  private final Bitstream stream;
  private final int sampleRate;
  private final int channels;
  private final OptionalLong frames;
  private short[] block = new short[0];
  private int blockFrames;
  private int taken;
  private long decoded;

  Mp3Decoder(BufferedInputStream in) throws IOException {
    byte[] start = FileFormats.peek(in, SUMMARY_BYTES);
    stream = new Bitstream(in);
    if (!nextBlock()) {
      throw new AudioException("the MP3 file is cut short before its audio begins");
    }
    sampleRate = mp3.getOutputFrequency();
    channels = mp3.getOutputChannels();
    Matcher summary = SUMMARY.matcher(new String(start, StandardCharsets.ISO_8859_1));
    long blocks = 0;
    if (summary.find()) {
      taken = blockFrames + CODEC_DELAY;
      ByteBuffer fields = ByteBuffer.wrap(start);
      boolean counted = (fields.getInt(summary.end(1)) & 1) != 0;
      blocks = counted ? Integer.toUnsignedLong(fields.getInt(summary.end(1) + 4)) : 0;
    }
    long length = blocks * blockFrames - CODEC_DELAY;
    frames = length > 0 ? OptionalLong.of(length) : OptionalLong.empty();
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public OptionalLong frames() {
    return frames;
  }

  @Override
  public int read(float[] interleaved, int wanted) throws IOException {
    while (taken >= blockFrames) {
      taken -= blockFrames;
      if (!nextBlock()) {
        return 0;
      }
    }
    int count = Math.min(wanted, blockFrames - taken);
    for (int i = 0; i < count * channels; i++) {
      interleaved[i] = block[taken * channels + i] * 0x1p-15f;
    }
    taken += count;
    return count;
  }

  private boolean nextBlock() throws AudioException {
    blockFrames = 0;
    try {
      Header header = stream.readFrame();
      if (header == null) {
        return false;
      }
      SampleBuffer samples = (SampleBuffer) mp3.decodeFrame(header, stream);
      stream.closeFrame();
      block = samples.getBuffer();
      blockFrames = samples.getBufferLength() / samples.getChannelCount();
      decoded += blockFrames;
      return true;
    } catch (JavaLayerException | RuntimeException e) {
      double seconds = (double) decoded / Math.max(1, mp3.getOutputFrequency());
      throw new AudioException(
          String.format(Locale.ROOT, "the MP3 file is damaged at %.1f s", seconds), e);
    }
  }
}
