package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.PcmFormat;
import org.strumcheck.pedal.audio.PcmFormat.Coding;

/**
 * Finds the samples of a WAV file. Java Sound's own reader is not used because it refuses RF64 and
 * big-endian files, and finds no audio in a recording whose header was never finalised.
 */
final class WavHeader {
  private static final int INTEGER = 1;
  private static final int FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final int PLAIN_FORMAT_BYTES = 16;
  private static final int EXTENSIBLE_FORMAT_BYTES = 40;
  private static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;
  private static final int ALIGNMENT_PROBE_BYTES = 1 << 16;

  private WavHeader() {}

  static Decoder open(BufferedInputStream in, long fileBytes, ByteOrder order, Trailer trailer)
      throws IOException {
    Chunks chunks = new Chunks(in, order);
    long rf64DataBytes = 0;
    ByteBuffer format = null;
    for (String name = chunks.next(); !name.equals("data"); name = chunks.next()) {
      if (name.equals("fmt ")) {
        format = chunks.body(EXTENSIBLE_FORMAT_BYTES);
      } else if (name.equals("ds64") && chunks.size() >= 16) {
        rf64DataBytes = chunks.take(16).getLong(8);
      }
    }
    if (format == null || format.limit() < PLAIN_FORMAT_BYTES) {
      throw new AudioException("the WAV header does not say how the audio is encoded");
    }
    long stated = chunks.size() == UNKNOWN_SIZE ? rf64DataBytes : chunks.size();
    long left = fileBytes - chunks.position();
    boolean stale = stated > 0 && trailer.isAudio(left - stated);
    return new PcmDecoder(in, format(format, in), stale ? left : stated, left);
  }

  private static PcmFormat format(ByteBuffer chunk, BufferedInputStream data) throws IOException {
    int tag = Short.toUnsignedInt(chunk.getShort(0));
    boolean extensible = tag == EXTENSIBLE && chunk.limit() == EXTENSIBLE_FORMAT_BYTES;
    int channels = Short.toUnsignedInt(chunk.getShort(2));
    int sampleBytes = Short.toUnsignedInt(chunk.getShort(12)) / Math.max(1, channels);
    int bits = chunk.getShort(extensible ? 18 : 14);
    boolean bigEndian = chunk.order().equals(ByteOrder.BIG_ENDIAN);
    Coding coding = coding(extensible ? chunk.getInt(24) : tag, sampleBytes);
    // The standard puts 24 bits at the top of four bytes; arecord's S24_LE puts them at the bottom.
    boolean padded = coding == Coding.SIGNED && bits == 24 && sampleBytes == 4 && !bigEndian;
    if (padded && (!extensible || fillsOnlyLowBytes(data))) {
      coding = Coding.LOW_24_BITS;
    }
    return new PcmFormat(chunk.getInt(4), channels, coding, sampleBytes, bigEndian).checked("WAV");
  }

  private static Coding coding(int tag, int sampleBytes) throws CompressedException {
    return switch (tag) {
      case INTEGER -> sampleBytes > 1 ? Coding.SIGNED : Coding.UNSIGNED;
      case FLOAT -> Coding.FLOAT;
      case A_LAW -> Coding.A_LAW;
      case MU_LAW -> Coding.MU_LAW;
      case 0x02, 0x11 -> throw new CompressedException("ADPCM");
      case 0x55 -> throw new CompressedException("MP3");
      default -> throw new CompressedException("format 0x" + Integer.toHexString(tag));
    };
  }

  /** Samples at the top would leave the low byte empty, and fill the high one when negative. */
  private static boolean fillsOnlyLowBytes(BufferedInputStream data) throws IOException {
    byte[] start = FileFormats.peek(data, ALIGNMENT_PROBE_BYTES);
    int used = 0;
    for (int i = 0; i + 4 <= start.length; i += 4) {
      if (start[i + 3] != 0) {
        return false;
      }
      used |= start[i];
    }
    return used != 0;
  }
}
