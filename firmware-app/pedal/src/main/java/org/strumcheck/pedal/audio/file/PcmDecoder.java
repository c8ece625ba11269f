package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.strumcheck.pedal.audio.PcmFormat;

/** The uncompressed samples that follow a header. */
final class PcmDecoder implements Decoder {
  private final InputStream in;
  private final PcmFormat format;
  private final long frames;
  private long framesLeft;
  private byte[] bytes = new byte[0];

  /** A recorder that lost power leaves a stated size of zero, or one past the end of the file. */
  PcmDecoder(InputStream in, PcmFormat format, long statedBytes, long bytesLeft) {
    this.in = in;
    this.format = format;
    frames =
        (statedBytes <= 0 ? bytesLeft : Math.min(statedBytes, bytesLeft)) / format.frameBytes();
    framesLeft = frames;
  }

  @Override
  public int sampleRate() {
    return format.sampleRate();
  }

  @Override
  public int channels() {
    return format.channels();
  }

  @Override
  public OptionalLong frames() {
    return OptionalLong.of(frames);
  }

  @Override
  public boolean hasHeadroom() {
    return format.coding() == PcmFormat.Coding.FLOAT;
  }

  @Override
  public int read(float[] interleaved, int wanted) throws IOException {
    int size = (int) Math.min(wanted, framesLeft) * format.frameBytes();
    if (bytes.length < size) {
      bytes = new byte[size];
    }
    int read = in.readNBytes(bytes, 0, size) / format.frameBytes();
    format.decode(bytes, read, interleaved);
    framesLeft -= read;
    return read;
  }
}
