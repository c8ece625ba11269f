package org.strumcheck.pedal.audio;

/** How uncompressed samples lie in bytes, in a file or from an interface. */
record PcmFormat(int sampleRate, int channels, Coding coding, int sampleBytes, boolean bigEndian) {
  enum Coding {
    SIGNED,
    UNSIGNED,
    FLOAT
  }

  int frameBytes() {
    return channels * sampleBytes;
  }

  /** Decodes to interleaved samples with full scale at 1. What is not a number becomes silence. */
  void decode(byte[] bytes, int frames, float[] interleaved) {
    for (int i = 0; i < frames * channels; i++) {
      long bits = topAligned(bytes, i * sampleBytes);
      float sample =
          switch (coding) {
            case SIGNED -> bits * 0x1p-63f;
            case UNSIGNED -> (bits ^ Long.MIN_VALUE) * 0x1p-63f;
            case FLOAT ->
                sampleBytes == Float.BYTES
                    ? Float.intBitsToFloat((int) (bits >> 32))
                    : (float) Double.longBitsToDouble(bits);
          };
      interleaved[i] = Float.isFinite(sample) ? sample : 0;
    }
  }

  private long topAligned(byte[] bytes, int start) {
    long bits = 0;
    for (int i = 0; i < sampleBytes; i++) {
      bits = (bits >>> 8) | ((long) bytes[start + (bigEndian ? sampleBytes - 1 - i : i)] << 56);
    }
    return bits;
  }
}
