package org.strumcheck.pedal.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import org.strumcheck.pedal.audio.PcmFormat.Coding;

/**
 * Uncompressed WAV. Java Sound's own reader is not used because it refuses RF64 and big-endian
 * files, and finds no audio in a recording whose header was never finalised.
 */
final class WavDecoder implements Decoder {
  private static final int INTEGER = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final int PLAIN_FORMAT_BYTES = 16;
  private static final int EXTENSIBLE_FORMAT_BYTES = 40;
  private static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;

  /** Real files have about a dozen chunks; this stops a walk through gigabytes of zeros. */
  private static final int MOST_CHUNKS = 1000;

  private final InputStream in;
  private final PcmFormat format;
  private final long frames;
  private long framesLeft;
  private byte[] bytes = new byte[0];

  private WavDecoder(InputStream in, PcmFormat format, long dataBytes) {
    this.in = in;
    this.format = format;
    frames = dataBytes / format.frameBytes();
    framesLeft = frames;
  }

  static WavDecoder open(InputStream in, long fileBytes) throws IOException {
    boolean bigEndian = id(take(in, 12, ByteOrder.BIG_ENDIAN)).equals("RIFX");
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long left = fileBytes - 12;
    long rf64DataBytes = 0;
    PcmFormat format = null;
    for (int chunk = 0; chunk < MOST_CHUNKS; chunk++) {
      ByteBuffer header = take(in, 8, order);
      String id = id(header);
      long size = Integer.toUnsignedLong(header.getInt(4));
      left -= 8;
      if (id.equals("data")) {
        if (format == null) {
          throw new AudioException("the WAV header does not say how the audio is encoded");
        }
        // A recorder that lost power leaves a size of zero, or one past the end of the file.
        long stated = size == UNKNOWN_SIZE ? rf64DataBytes : size;
        return new WavDecoder(in, format, stated <= 0 ? left : Math.min(stated, left));
      }
      ByteBuffer body = take(in, (int) Math.min(size, EXTENSIBLE_FORMAT_BYTES), order);
      if (id.equals("fmt ")) {
        format = format(body);
      } else if (id.equals("ds64") && size >= 16) {
        rf64DataBytes = body.getLong(8);
      }
      long padded = size + size % 2;
      in.skipNBytes(padded - body.limit());
      left -= padded;
    }
    throw new AudioException("the WAV file is damaged: its audio cannot be found");
  }

  private static PcmFormat format(ByteBuffer chunk) throws AudioException {
    if (chunk.limit() < PLAIN_FORMAT_BYTES) {
      throw new AudioException("the WAV header is damaged: its format is cut short");
    }
    int tag = Short.toUnsignedInt(chunk.getShort(0));
    if (tag == EXTENSIBLE && chunk.limit() == EXTENSIBLE_FORMAT_BYTES) {
      tag = chunk.getInt(24);
    }
    if (tag != INTEGER && tag != FLOAT) {
      throw new AudioException(
          "this WAV file is compressed (" + codec(tag) + "); save it as PCM WAV or FLAC");
    }
    int channels = Short.toUnsignedInt(chunk.getShort(2));
    int sampleBytes = Short.toUnsignedInt(chunk.getShort(12)) / Math.max(1, channels);
    boolean possible =
        tag == FLOAT ? sampleBytes == 4 || sampleBytes == 8 : sampleBytes >= 1 && sampleBytes <= 8;
    if (channels == 0 || !possible) {
      throw new AudioException(
          "the WAV header is damaged: it gives %d channels of %d bytes"
              .formatted(channels, sampleBytes));
    }
    Coding coding = tag == FLOAT ? Coding.FLOAT : sampleBytes > 1 ? Coding.SIGNED : Coding.UNSIGNED;
    boolean bigEndian = chunk.order().equals(ByteOrder.BIG_ENDIAN);
    return new PcmFormat(chunk.getInt(4), channels, coding, sampleBytes, bigEndian);
  }

  private static String codec(int tag) {
    return switch (tag) {
      case 0x02, 0x11 -> "ADPCM";
      case 0x06 -> "A-law";
      case 0x07 -> "mu-law";
      case 0x55 -> "MP3";
      default -> "format 0x" + Integer.toHexString(tag);
    };
  }

  private static ByteBuffer take(InputStream in, int count, ByteOrder order) throws IOException {
    byte[] taken = in.readNBytes(count);
    if (taken.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(taken).order(order);
  }

  private static String id(ByteBuffer header) {
    byte[] id = new byte[4];
    header.get(0, id);
    return new String(id, StandardCharsets.ISO_8859_1);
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
