package org.strumcheck.pedal.audio.file;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.OptionalLong;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;
import org.strumcheck.pedal.audio.AudioException;

/** FLAC, through jFLAC, which meets damage by throwing, skipping or putting in silence. */
final class FlacDecoder implements Decoder {
  /** jFLAC's arithmetic overflows on wider samples. */
  private static final int MOST_BITS = 24;

  /** "fLaC", and the STREAMINFO block that always follows it. */
  private static final int START_BYTES = 42;

  private static final int MOST_METADATA_BLOCKS = 1000;

  private final FLACDecoder flac;
  private final StreamInfo info;
  private final float scale;
  private int blockFrames;
  private int taken;
  private long decoded;

  FlacDecoder(InputStream in) throws IOException {
    try {
      flac = new FLACDecoder(withoutTags(in));
      info = flac.readStreamInfo();
    } catch (IOException | RuntimeException e) {
      throw new AudioException("the FLAC header is damaged or cut short", e);
    }
    if (info.getBitsPerSample() > MOST_BITS) {
      throw new AudioException("FLAC of more than 24 bits is not read; save it with 24 bits");
    }
    flac.addFrameListener(new DamageListener());
    scale = Math.scalb(1f, 1 - info.getBitsPerSample());
  }

  /** jFLAC would allocate whatever size a damaged tag claims, so it sees only STREAMINFO. */
  private static InputStream withoutTags(InputStream in) throws IOException {
    DataInputStream data = new DataInputStream(in);
    byte[] start = new byte[START_BYTES];
    data.readFully(start);
    // Each block's header has "this is the last" in its top bit, and its size in three bytes.
    int header = ByteBuffer.wrap(start).getInt(4);
    for (int blocks = 0; header >= 0; blocks++) {
      if (blocks == MOST_METADATA_BLOCKS) {
        throw new IOException("the metadata never ends");
      }
      header = data.readInt();
      data.skipNBytes(header & 0xFF_FFFF);
    }
    return new SequenceInputStream(new ByteArrayInputStream(start), in);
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
    } catch (IOException | RuntimeException e) {
      boolean ranOut = String.valueOf(e.getMessage()).contains("EOFException");
      throw new AudioException(problem(ranOut ? "cut short" : "damaged"), e);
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

  /** Stops at the first error. Left alone, jFLAC hides a failed checksum, and can loop for ever. */
  private static final class DamageListener implements FrameListener {
    @Override
    public void processError(String message) {
      throw new IllegalStateException(message);
    }

    @Override
    public void processMetadata(Metadata metadata) {}

    @Override
    public void processFrame(Frame frame) {}
  }
}
