package org.strumcheck.pedal.audio.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.PcmFormat;
import org.strumcheck.pedal.audio.PcmFormat.Coding;

/**
 * Finds the samples of an AIFF or AIFC file. Java Sound's own reader is not used because it refuses
 * the little-endian and floating-point files that a Mac writes.
 */
final class AiffHeader {
  private static final int AIFF_FORMAT_BYTES = 18;
  private static final int AIFC_FORMAT_BYTES = 22;
  private static final int SOUND_HEADER_BYTES = 8;

  /** The rate is an 80-bit float: an exponent with this bias, then a 64-bit mantissa. */
  private static final int EXPONENT_BIAS = 16_383;

  private AiffHeader() {}

  static Decoder open(InputStream in, long fileBytes, boolean aifc, Trailer trailer)
      throws IOException {
    Chunks chunks = new Chunks(in, ByteOrder.BIG_ENDIAN);
    int formatBytes = aifc ? AIFC_FORMAT_BYTES : AIFF_FORMAT_BYTES;
    ByteBuffer common = null;
    for (String name = chunks.next(); !name.equals("SSND"); name = chunks.next()) {
      if (name.equals("COMM")) {
        common = chunks.body(formatBytes);
      }
    }
    if (common == null || common.limit() < formatBytes) {
      throw new AudioException(
          "the AIFF header does not say how the audio is encoded; " + AudioException.CONVERT);
    }
    PcmFormat format = format(common, aifc ? Chunks.name(common, AIFF_FORMAT_BYTES) : "NONE");
    boolean stale = trailer.isAudio(fileBytes - chunks.position() - chunks.size());
    long offset = Integer.toUnsignedLong(chunks.take(SOUND_HEADER_BYTES).getInt(0));
    in.skipNBytes(offset);
    long stated = Integer.toUnsignedLong(common.getInt(2)) * format.frameBytes();
    long left = Math.max(0, fileBytes - chunks.position() - offset);
    return new PcmDecoder(in, format, stale ? left : stated, left);
  }

  private static PcmFormat format(ByteBuffer common, String codec) throws IOException {
    int channels = Short.toUnsignedInt(common.getShort(0));
    int bytes = (Short.toUnsignedInt(common.getShort(6)) + 7) / 8;
    double mantissa = (double) (common.getLong(10) >>> 1);
    int rate = (int) Math.rint(Math.scalb(mantissa, common.getShort(8) - EXPONENT_BIAS - 62));
    PcmFormat format =
        switch (codec.toLowerCase(Locale.ROOT)) {
          case "none", "twos" -> new PcmFormat(rate, channels, Coding.SIGNED, bytes, true);
          case "sowt" -> new PcmFormat(rate, channels, Coding.SIGNED, bytes, false);
          case "in24" -> new PcmFormat(rate, channels, Coding.SIGNED, 3, true);
          case "in32" -> new PcmFormat(rate, channels, Coding.SIGNED, 4, true);
          case "raw " -> new PcmFormat(rate, channels, Coding.UNSIGNED, 1, true);
          case "fl32" -> new PcmFormat(rate, channels, Coding.FLOAT, 4, true);
          case "fl64" -> new PcmFormat(rate, channels, Coding.FLOAT, 8, true);
          case "ulaw" -> new PcmFormat(rate, channels, Coding.MU_LAW, 1, true);
          case "alaw" -> new PcmFormat(rate, channels, Coding.A_LAW, 1, true);
          default -> throw new CompressedException(codec.replaceAll("[^ -~]", "?"));
        };
    return format.checked("AIFF");
  }
}
