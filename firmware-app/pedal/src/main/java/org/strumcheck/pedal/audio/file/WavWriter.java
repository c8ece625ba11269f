package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The bytes of a mono 16-bit WAV, a piece at a time. */
public final class WavWriter {
  private static final int HEADER_BYTES = 44;
  private static final long MOST_BYTES = 0xFFFF_FFFFL - HEADER_BYTES;

  private WavWriter() {}

  public static byte[] header(int sampleRate, long samples) throws IOException {
    long bytes = Short.BYTES * samples;
    if (bytes > MOST_BYTES) {
      throw new IOException("a WAV cannot hold more than 4 GB");
    }
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(StandardCharsets.US_ASCII))
        .putInt((int) (bytes + HEADER_BYTES - 8))
        .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
        .putInt(16) // The format's length
        .putShort((short) 1) // Integers
        .putShort((short) 1) // One channel
        .putInt(sampleRate)
        .putInt(sampleRate * Short.BYTES)
        .putShort((short) Short.BYTES)
        .putShort((short) Short.SIZE)
        .put("data".getBytes(StandardCharsets.US_ASCII))
        .putInt((int) bytes)
        .array();
  }

  /** The samples must lie within full scale. */
  public static byte[] samples(float[] block) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Short.BYTES * block.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : block) {
      bytes.putShort((short) Math.round(sample * Short.MAX_VALUE));
    }
    return bytes.array();
  }
}
