package org.strumcheck.pedal.audio.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Builds WAV files byte by byte, in forms that Java Sound cannot write. */
final class WavBytes {
  static final int INTEGER = 1;
  static final int FLOAT = 3;

  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
  private int tag;
  private int sampleBytes;

  WavBytes(String magic) {
    chunk(magic, 0).bytes.put("WAVE".getBytes(US_ASCII));
  }

  WavBytes format(int tag, int channels, int sampleBytes, boolean extensible) {
    this.tag = tag;
    this.sampleBytes = sampleBytes;
    short bits = (short) (8 * sampleBytes);
    chunk("fmt ", extensible ? 40 : 16);
    bytes.putShort((short) (extensible ? 0xFFFE : tag)).putShort((short) channels).putInt(48_000);
    bytes.putInt(48_000 * channels * sampleBytes).putShort((short) (channels * sampleBytes));
    bytes.putShort(bits);
    if (extensible) {
      bytes.putShort((short) 22).putShort(bits).putInt(0).putInt(tag).put(new byte[12]);
    }
    return this;
  }

  WavBytes chunk(String id, int size) {
    bytes.put(id.getBytes(US_ASCII)).putInt(size);
    return this;
  }

  WavBytes longs(long... values) {
    Arrays.stream(values).forEach(bytes::putLong);
    return this;
  }

  WavBytes data(float... samples) {
    return chunk("data", samples.length * sampleBytes).samples(samples);
  }

  WavBytes samples(float... samples) {
    for (float sample : samples) {
      long integer = Math.round(Math.scalb((double) sample, 8 * sampleBytes - 1));
      long floating =
          sampleBytes == 4 ? Float.floatToIntBits(sample) : Double.doubleToLongBits(sample);
      long word = tag == FLOAT ? floating : sampleBytes == 1 ? integer + 128 : integer;
      for (int i = 0; i < sampleBytes; i++) {
        bytes.put((byte) (word >> (8 * i)));
      }
    }
    return this;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
