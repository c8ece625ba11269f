package org.strumcheck.pedal.audio;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.OptionalLong;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;

/** FLAC, through jFLAC, which meets damage with unchecked exceptions or by skipping it. */
final class FlacDecoder implements Decoder {
  /** jFLAC's arithmetic overflows on wider samples. */
  private static final int MOST_BITS = 24;

  private final FLACDecoder flac;
  private final StreamInfo info;
  private final float scale;
  private int blockFrames;
  private int taken;
  private long decoded;

  FlacDecoder(InputStream in) throws IOException {
    flac = new FLACDecoder(in);
    try {
      info = flac.readStreamInfo();
      flac.readMetadata(info);
    } catch (IOException | RuntimeException e) {
      throw new AudioException("the FLAC header is damaged or cut short", e);
    }
    if (info.getBitsPerSample() > MOST_BITS) {
      throw new AudioException("FLAC of more than 24 bits is not read; save it with 24 bits");
    }
    scale = Math.scalb(1f, 1 - info.getBitsPerSample());
  }

  @Override
  public int sampleRate() {
    return info.getSampleRate();
  }

  @Override
  public int channels() {
    return info.getChannels();
  }

  @Override
  public OptionalLong frames() {
    long total = info.getTotalSamples();
    return total == 0 ? OptionalLong.empty() : OptionalLong.of(total);
  }

  @Override
  public int read(float[] interleaved, int wanted) throws IOException {
    if (taken == blockFrames && !nextBlock()) {
      return 0;
    }
    int count = Math.min(wanted, blockFrames - taken);
    int channels = channels();
    for (int channel = 0; channel < channels; channel++) {
      int[] samples = flac.getChannelData()[channel].getOutput();
      for (int i = 0; i < count; i++) {
        interleaved[i * channels + channel] = samples[taken + i] * scale;
      }
    }
    taken += count;
    return count;
  }

  private boolean nextBlock() throws IOException {
    if (decoded >= frames().orElse(Long.MAX_VALUE)) {
      return false;
    }
    Frame block;
    try {
      block = flac.readNextFrame();
    } catch (RuntimeException e) {
      throw new AudioException(problem("damaged"), e);
    }
    if (block == null) {
      if (frames().isPresent()) {
        throw new AudioException(problem("cut short"));
      }
      return false;
    }
    if (flac.getBadFrames() > 0 || block.header.channels != channels()) {
      throw new AudioException(problem("damaged"));
    }
    blockFrames = block.header.blockSize;
    taken = 0;
    decoded += blockFrames;
    return true;
  }

  private String problem(String what) {
    double seconds = (double) decoded / sampleRate();
    return String.format(Locale.ROOT, "the FLAC file is %s at %.1f s", what, seconds);
  }
}
