package org.strumcheck.pedal.audio;

/** How uncompressed samples lie in bytes, in a file or from an interface. */
public record PcmFormat(
    int sampleRate, int channels, Coding coding, int sampleBytes, boolean bigEndian) {
  public enum Coding {
    SIGNED,
    UNSIGNED,
    FLOAT,
    /** Signed, in the lower three of four bytes. */
    LOW_24_BITS,
    MU_LAW,
    A_LAW
  }

  /** This format, if a file's header could truly have given it. */
  public PcmFormat checked(String container) throws AudioException {
    boolean possible =
        switch (coding) {
          case SIGNED, UNSIGNED, LOW_24_BITS -> sampleBytes >= 1 && sampleBytes <= Long.BYTES;
          case FLOAT -> sampleBytes == Float.BYTES || sampleBytes == Double.BYTES;
          case MU_LAW, A_LAW -> sampleBytes == 1;
        };
    if (channels == 0 || !possible) {
      throw new AudioException(
          "the %s header is damaged: it gives %d channels of %d bytes"
              .formatted(container, channels, sampleBytes));
    }
    return this;
  }

  public int frameBytes() {
    return channels * sampleBytes;
  }

  /** Decodes to interleaved samples with full scale at 1. What is not a number becomes silence. */
  public void decode(byte[] bytes, int frames, float[] interleaved) {
    if (coding == Coding.SIGNED && sampleBytes == Short.BYTES && !bigEndian) {
      decodeCommonest(bytes, frames * channels, interleaved);
    } else {
      decodeAny(bytes, frames * channels, interleaved);
    }
  }

  private static void decodeCommonest(byte[] bytes, int samples, float[] interleaved) {
    for (int i = 0; i < samples; i++) {
      interleaved[i] = (bytes[2 * i + 1] << 8 | (bytes[2 * i] & 0xFF)) * 0x1p-15f;
    }
  }

  private void decodeAny(byte[] bytes, int samples, float[] interleaved) {
    for (int i = 0; i < samples; i++) {
      long bits = topAligned(bytes, i * sampleBytes);
      float sample =
          switch (coding) {
            case SIGNED -> bits * 0x1p-63f;
            case UNSIGNED -> (bits ^ Long.MIN_VALUE) * 0x1p-63f;
            case LOW_24_BITS -> (bits << 8) * 0x1p-63f;
            case MU_LAW -> muLaw((int) (bits >>> 56)) * 0x1p-15f;
            case A_LAW -> aLaw((int) (bits >>> 56)) * 0x1p-15f;
            case FLOAT ->
                sampleBytes == Float.BYTES
                    ? Float.intBitsToFloat((int) (bits >> 32))
                    : (float) Double.longBitsToDouble(bits);
          };
      interleaved[i] = Float.isFinite(sample) ? sample : 0;
    }
  }

  /** ITU-T G.711: a sign, a three-bit exponent and a four-bit step, with every bit inverted. */
  private static int muLaw(int code) {
    int size = ((((~code & 0xF) << 3) + 132) << ((~code >> 4) & 7)) - 132;
    return code < 0x80 ? -size : size;
  }

  /** The same fields, with every other bit inverted, and linear below the first exponent. */
  private static int aLaw(int code) {
    int exponent = ((code ^ 0x55) >> 4) & 7;
    int step = (((code ^ 0x55) & 0xF) << 4) + 8;
    int size = exponent == 0 ? step : (step + 256) << (exponent - 1);
    return code < 0x80 ? -size : size;
  }

  private long topAligned(byte[] bytes, int start) {
    long bits = 0;
    for (int i = 0; i < sampleBytes; i++) {
      bits = (bits >>> 8) | ((long) bytes[start + (bigEndian ? sampleBytes - 1 - i : i)] << 56);
    }
    return bits;
  }
}
